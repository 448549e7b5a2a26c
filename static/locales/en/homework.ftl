## The page for teachers

teachers_title = For teachers
teachers_section = Section
teachers_lesson = Write a lesson
teachers_homework = Set homework
teachers_marking = Mark hand-ins

## Setting homework

homework_default_title = Homework
homework_how_it_works = Give out one link. Each student types a name or an ID, schedules the tasks by hand with the optimum hidden, and sends you a link back. The page itself sends nothing.
homework_tasks = Tasks
homework_own_instance = My own instance
# $instance is the instance in one line.
homework_own_description = The same for everyone, as set above: { $instance }.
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
homework_is_opening_example = This is the example that the page opens with, so its optimum is on everyone’s first screen. Move the sliders above, or choose a level.
# $who is BSA or greedy.
homework_nothing_to_beat = On this instance { FORM($who, "inside") } is already optimal, at { $makespan }: “Start from { FORM($who, "inside") }” solves it, and there is nothing to beat.
homework_none_shorter = No schedule shorter than { FORM($who, "inside") }’s { $makespan } has been found, so there may be nothing to beat.
homework_not_proved = The optimum of this instance is not proved, so hand-ins are set beside the best found.

## A link to copy

homework_copy = Copy
homework_link_copied = Link copied.
