about_title = About Coupled Tasks
# $paper is the paper's title, as a link.
about_version = Version { $version }, under the MIT licence. It implements W. Wojciechowicz and M. Gabay’s { $paper } (2020), and goes past it. What goes past it is not their work.
about_cite = To cite the paper and the tool
about_libraries = Libraries, by licence
about_translations = The translations from English were made by an AI model, and no native speaker has reviewed them. The guide, the proofs, and the messages of the file readers and the solvers are in English only.
about_programs = The same solvers run from a shell, as the command coupled-tasks, and from programs, through a JavaScript API and a Rust library. The project’s manual describes them.
about_guide = Guide
