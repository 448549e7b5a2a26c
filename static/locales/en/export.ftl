## Export, which saves the charts and plots on the screen, or their data.

export_title = Export
export_preview = The picture as it will be saved
export_size = Size
export_size_wide_slide = Slide, 16:9
export_size_slide = Slide, 4:3
export_size_page = Page
export_size_column = Column
# $width and $height are centimetres. pt is the printer's point.
export_measures = { $width } × { $height } cm, with no label under 7 pt.
export_too_tall = It is too tall for this size. Leave out the caption or a chart, or choose another size.
export_nothing_chosen = Choose at least one chart.
export_no_picture = There is no chart on the screen to save.
export_content = Include
export_caption = Caption
export_picture = Save the picture
# A button’s name for a screen reader. $format is SVG, PNG or TikZ.
export_picture_as = Picture ({ $format })
export_print = Print
export_print_may_be_blocked = If no print dialog opens, the page around this one blocks it. Export a picture instead.
export_too_many_shapes = The picture has { $count } shapes, past the limit of { $limit } for TikZ. Zoom in, or save it as SVG.
export_too_many_pixels = The picture is past the limit of 16 million pixels for a PNG. Show fewer rounds, or save it as SVG.
export_data = Save the data
export_decimal_commas = Decimal commas in CSV
export_schedules_csv = Schedules (CSV)
export_schedules_json = Schedules (JSON)
export_minizinc = MiniZinc model
export_map_csv = Map (CSV)
export_too_many_to_list = Too many tasks to list: past { $most }, the file holds the instance and the makespans only.

## Any plot.

plot_enlarge = Enlarge
# The button's name for a screen reader. It must begin with the button's text.
plot_enlarge_named = Enlarge: { $title }
