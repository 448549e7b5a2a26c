widget_close = Close
# What a screen reader calls the scrolling part of a dialog.
widget_dialog_text = Text
# A drop-down list in which nothing is chosen yet.
widget_nothing_chosen = { $label }…
