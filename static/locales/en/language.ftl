## The language itself, and how it writes numbers

# In the language itself.
language_name = English
language_menu = Language
# With a comma here, a comma that is typed in a field is always the decimal mark.
number_decimal_mark = { "." }
number_thousands_mark = { "," }
# Between the numbers of a list. It must not be mistaken for the decimal mark.
number_list_mark = { ", " }
