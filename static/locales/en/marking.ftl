## Marking. A submission is a mail, a file or a table's record. A hand-in is the link in it.

marking_invitation = Paste your students’ mails, or add the files that hold their links.
marking_kinds = The page reads the zip from Moodle or Canvas, a form’s CSV or workbook, .eml files and any text. Everything stays in this browser tab.
marking_progress = Marking { $done } of { $count }…
marking_summary =
    { NUMBER($count) ->
        [one] { $count } submission: { $marked } marked, { $flagged } flagged.
       *[other] { $count } submissions: { $marked } marked, { $flagged } flagged.
    }
marking_searching = Still searching for the optima that are given as ranges…
marking_ranges =
    { NUMBER($count) ->
        [one] In { $count } row the optimum is not proved, and is given as a range.
       *[other] In { $count } rows the optimum is not proved, and is given as a range.
    }
marking_recomputed = Every result is worked out again from the starts in the link.
marking_show = What to show
marking_show_marks = Hand-ins
marking_show_scores = Scores
marking_show_plot = Class results, without names
marking_save_csv = Table (CSV)
marking_page_picker = Page of the table
marking_page = Page { $page } of { $count }

## Sources: each paste or file

marking_sources = Sources
marking_paste_field = Paste hand-ins here
marking_add_files = Add files…
marking_paste = Paste { $number }
marking_source_size =
    { NUMBER($count) ->
        [one] { $count } submission
       *[other] { $count } submissions
    }
marking_remove = Remove
marking_restore = Restore
marking_remove_source = Remove { $source }
marking_restore_source = Restore { $source }
marking_remove_all = Remove all
marking_restore_all = Restore all
marking_the_paste = The pasted text

## The table of hand-ins

marking_table = Marks
marking_only_flagged = Only flagged rows
marking_row = Row
marking_student = Student
marking_sender = Sent by
marking_result = Result
marking_makespan = Makespan
marking_help = Help
marking_flags = Flags
marking_assignment = Assignment
marking_no_name = No name
marking_open_attempt = Open this attempt
# Where a submission without a sender stands.
marking_source_line = { $source }, line { $line }
marking_bsa_or_greedy = BSA or greedy
marking_range = { $least } to { $most }
marking_level = level { $number }
marking_puzzle = puzzle { $number }
marking_help_unknown = not recorded: no exercise

## Results. $who is the heuristic to beat: BSA, greedy, or “BSA or greedy”.

marking_optimal = Optimal
marking_beats = Beats { FORM($who, "inside") }
marking_equals = Equals { FORM($who, "inside") }
marking_longer = Longer than { FORM($who, "inside") }
marking_unfinished = Unfinished
marking_infeasible = Not feasible
marking_not_marked = Not marked

## Flags

flag_no_link = No link to this page.
flag_damaged = Damaged link: ask for it again.
# $cause is the link reader's message, in English.
flag_damaged_because = Damaged link ({ $cause }).
flag_no_attempt = Not a hand-in: the link holds no attempt.
flag_not_handed_in = Not handed in: a link to work in progress.
flag_wrong_instance = Not this name’s instance.
flag_unlike_assignment = Other tasks than most hand-ins of this assignment.
flag_same_link = Same link as row { $row }.
flag_copy = Same link as row { $row }: this copy was sent by { $sender }.
flag_also_sent = Same link as row { $row }, which { $sender } sent. Its name does not tell whose it is.
flag_name_of_other = The link has the name of row { $row }’s sender, but { $sender } sent it.
flag_same_schedule = Same schedule as row { $row }.
flag_same_schedule_more = Same schedule as row { $row } and { $more } more.
flag_second_hand_in = Second hand-in, after row { $row }.
flag_handed_in_again = Handed in again in row { $row }.

## The class's results

class_plot_title =
    { NUMBER($count) ->
        [one] { $optimal } of { $count } student reached the optimum
       *[other] { $optimal } of { $count } students reached the optimum
    }
class_plot_note = Each student counts once for an assignment, with their best hand-in. Copies, damaged links and hand-ins on the wrong instance are left out.
class_plot_tally = { $count } ({ $helped } with help)
class_plot_unaided = no help recorded
class_plot_helped = with help

## Scores

grades_summary =
    { NUMBER($count) ->
        [one] { $scored } of { $count } student has a score.
       *[other] { NUMBER($scored) ->
            [one] { $scored } of { $count } students has a score.
           *[other] { $scored } of { $count } students have a score.
        }
    }
grades_invitation = Set the points for each result. Then add the grade sheet from Moodle or Canvas, and the page fills it in.
grades_points = Points for each result
grades_points_problem = Points go from 0 to 1,000, with up to two decimals.
grades_counted = Which hand-in counts
grades_best = The best hand-in counts
grades_last = The last hand-in counts
grades_table = Scores
grades_score = Score
grades_rows = From row
grades_in_sheet = In the sheet
grades_none_counts = No hand-in counts
grades_add_sheet = Add the grade sheet…
grades_other_sheet = Another sheet…
grades_column = Column for the scores
grades_choose_column = Choose the sheet’s column for the scores.
grades_save_sheet = Save the filled sheet
grades_written =
    { NUMBER($count) ->
        [one] { $count } score goes into the sheet.
       *[other] { $count } scores go into the sheet.
    }
grades_unplaced =
    { NUMBER($count) ->
        [one] { $count } student’s score does not; see the table’s first row.
       *[other] { $count } students’ scores do not; see the table’s first rows.
    }
grades_replaced =
    { NUMBER($count) ->
        [one] { $count } earlier score is replaced.
       *[other] { $count } earlier scores are replaced.
    }
grades_rest_untouched = All else in it stays as it is.
grades_above_maximum = The column’s maximum is { $maximum }, and some scores are above it.
# $name is the student as the sheet names them.
grades_replaces = { $name }, in place of { $score }
grades_occupied = Not filled in: the cell holds “{ $text }”.
grades_not_found = Not filled in: no student of the sheet fits.
grades_ambiguous = Not filled in: several students of the sheet fit.
grades_contradictory = Not filled in: the sender and the name in the link are different students.
grades_shared = Not filled in: another row here fits the same student.
