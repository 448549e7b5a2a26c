## Alerts

alert_dismiss = Dismiss
# $key is a link's key, such as n1. $cause comes from the link's reader, in English.
alert_in_link = In the link, { $key }: { $cause }
alert_long_link = The link is longer than the limit of 1 MiB.
alert_cut_link = This link was cut short, so it may not show all that was meant.
alert_damaged_homework = This link is damaged: it was cut short or changed on its way. Its tasks may not be the ones that were set.
alert_control_is_gone = The tasks have changed in the meantime, so this did nothing.

## What could not be stored. The cause comes first, and then what follows from it.

storage_full = This browser’s storage is full.
storage_refused = This browser keeps nothing here.
storage_work = { $is_in_tab ->
    [yes] Your attempt and the help that you take are kept only until this tab closes. Copy the link to go on later.
   *[no] Your attempt and the help that you take are only in the page’s link. Copy it to go on later.
}
storage_draft = { $is_in_tab ->
    [yes] Your latest changes are kept only until this tab closes, so save the lesson before you leave.
   *[no] A reload would lose your latest changes, so save the lesson before you leave.
}
storage_hand_ins = A reload would lose the latest hand-ins, so save the marks before you leave.

## Files and the clipboard

# These two follow a file's name and a colon.
file_unreadable = the browser could not read it; is it a folder?
file_refused = the browser refused to make this file

copy_link_copied = Link copied.
copy_link = Link
copy_instead = Copy instead
copy_clipboard_closed = The browser keeps its clipboard closed here. Copy the link from this field.
copy_text_instead = If { $file } did not arrive, the page around this one blocks downloads. Copy its text instead.
copy_picture_instead = If { $file } did not arrive, the page around this one blocks downloads. Right-click or hold the picture to copy it instead.
copy_button = Copy
copy_close = Close
copy_done = Copied.
copy_by_hand = The text is selected: copy it with your keyboard or menu.
