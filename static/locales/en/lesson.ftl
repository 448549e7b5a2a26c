## The player

lesson_section = Lesson
lesson_back = Back
lesson_next = Next
lesson_finish = Finish
lesson_leave = Leave the lesson (Esc)
lesson_place = { $number } of { $count }
lesson_go_to_step = Go to a step
lesson_step_in_list = { $number }. { $heading }
lesson_prediction = Your prediction
lesson_show_answer = Show the answer
lesson_forward_key = Page Down
lesson_right = Right.
lesson_wrong = Not quite.
# The tag of this catalogue's language. It marks our words inside a lesson in another language.
lesson_page_language = en
lesson_strayed = The charts now show your own instance, not the one in this text.
lesson_restore = Restore this step’s numbers
lesson_schedule = The schedule
lesson_show_everything = Show everything
lesson_paper = Lesson: The paper

## Writing a lesson

lesson_tools = Your own lesson
lesson_how_to_write = Set up a view, add it as a step, and write its words here in Markdown. Once there is a draft, the menu adds any view. The draft stays in this browser, but save a lesson that you need: Safari may clear it after a week, and a frame in another site has a draft of its own.
lesson_view_to_add = View to add
lesson_add_view = Add this view to my lesson
lesson_added = Added as step { $number }. Write its words under For teachers.
lesson_open = Open a lesson…
lesson_load_example = Load the example
lesson_copy_built_in = Copy a built-in lesson
lesson_edit_played = Edit the lesson that played
lesson_restore_draft = Restore the earlier draft
lesson_earlier_drafts = Restore an earlier draft
# $title is the draft's first line.
lesson_earlier_draft = { NUMBER($steps) ->
    [one] { $title } ({ $steps } step)
   *[other] { $title } ({ $steps } steps)
}
lesson_source = Lesson in Markdown
lesson_play = Play the lesson
lesson_copy_link = Copy the lesson’s link
lesson_save = Save the lesson
# The title of a new draft, and the heading of a new step.
lesson_new_title = My lesson
lesson_new_step = Step { $number }
lesson_summary =
    { NUMBER($steps) ->
        [one] { $steps } step
       *[other] { $steps } steps
    }, { NUMBER($questions) ->
        [one] { $questions } question
       *[other] { $questions } questions
    }.
# $cause and $error come from the reader, in English.
lesson_mistake_in_text = The text { $cause }.
lesson_mistake_at = In { $error }.
