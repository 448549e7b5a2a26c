## The page for teachers

teachers_title = For teachers
teachers_section = Section
teachers_lesson = Write a lesson
teachers_homework = Set homework
teachers_marking = Mark hand-ins

## Setting homework

homework_default_title = Homework
homework_headline = Give the class one link.
homework_how_it_works = Each student types a name or an ID, schedules the tasks by hand with the optimum hidden, and sends you a link back. The page itself sends nothing.
homework_tasks = Tasks
homework_own_instance = My own instance
# $instance is the instance in one line.
homework_own_description = The same for everyone, as you have set it: { $instance }.
homework_level = Level { $number }
homework_level_one = 5 to 8 tasks with two gaps, in two blocks.
homework_level_two = 7 to 10 tasks with two gaps, in three blocks.
homework_level_three = 9 tasks with three gaps, in three blocks.
# $count is never 1.
homework_level_size = Each name draws one of { $count } instances.
homework_level_note = BSA can be beaten on every instance. Another title gives every student other numbers.
homework_title_field = Assignment title
homework_link = Link for your students
homework_open_as_student = Open it as a student
homework_no_exam_lock = It is no exam lock: a determined student can still look up the answer, or edit a link.
homework_is_opening_example = This is the example that the page opens with, so its optimum is on everyone’s first screen. Move the sliders, or choose a level.
# $who is BSA or greedy.
homework_nothing_to_beat = On this instance { FORM($who, "inside") } is already optimal, at { $makespan }: “Start from { FORM($who, "inside") }” solves it, and there is nothing to beat.
homework_none_shorter = No schedule shorter than { FORM($who, "inside") }’s { $makespan } has been found, so there may be nothing to beat.
homework_not_proved = The optimum of this instance is not proved, so hand-ins are set beside the best found.

## A link to copy

homework_copy = Copy
homework_link_copied = Link copied.
homework_share = Share
link_is_file = This page is a file on your computer, so its links do not open on other devices.
link_is_loopback = This page is served only to your own computer, so its links do not open on other devices.
link_needs_hosting = Put the page on a web server or in your course system, open it there, and make the link again.
# Both numbers are above 1,000.
link_too_long = The link has { $length } characters. Past about { $limit }, mail programs break a link, and a QR code is too dense to read.
link_too_long_advice = Paste it into the course system, or send it in a text file.

## A QR code

qr_menu_item = Show as a QR code
qr_button = QR code
qr_title = Scan to open
qr_picture = The link as a QR code
qr_show_anyway = Show the code anyway
qr_instead = Copy the link into your course page, and show that page instead. A lesson or an instance can also be given out as a file.

## The printed worksheet

worksheet_print = Print a worksheet
worksheet_untitled = Coupled tasks
worksheet_name = Name
worksheet_statement = Each task is an operation a, an exact gap, and then an operation b. One machine does every operation, one at a time and without a break. Other tasks may use the machine during a gap. Place the tasks so that the makespan, which is when the last one ends, is as short as you can make it.
worksheet_instructions = Draw each task in its own row, and write down its start. Copy its operations to the machine’s row, where none may overlap.
worksheet_unit = Times are in { $unit }.
worksheet_task = task
worksheet_gap = gap
worksheet_start = start
worksheet_machine = machine
worksheet_makespan = Your makespan
# $who is BSA or greedy.
worksheet_heuristic = For comparison, { FORM($who, "inside") } ends at { $makespan }.
worksheet_solution = { $title }: a solution
worksheet_optimum = This schedule ends at { $makespan }, which is optimal.
worksheet_best_found = This is the best schedule found, and it ends at { $makespan }. None can end before { $bound }.
