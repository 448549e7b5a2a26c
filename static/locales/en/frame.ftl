## The header and the footer.

app_title = Coupled Tasks
app_source = After W. Wojciechowicz and M. Gabay, Scheduling High Multiplicity Coupled Tasks, Foundations of Computing and Decision Sciences 45(1), 2020.
app_working = Working out the schedules…

header_views = Views
# It stands before the button header_lesson.
header_invitation = New here?
header_lesson = Lesson
header_menu = Menu
header_copy_link = Copy link
header_projector = Projector mode
header_dark_theme = Dark theme
header_about = About

view_compare = Compare
view_steps = Step through
view_try_it = Try it
view_worst_cases = Worst cases
view_experiment = Experiment
view_teachers = For teachers
