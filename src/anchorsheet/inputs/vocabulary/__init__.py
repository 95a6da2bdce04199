"""What the words of headings and notes mean.



These terms are used throughout the code that reads a schedule:

meaning   What a word stands for in any language, such as "tension" for Zug; `meanings.py` lists them.
sense     The set of the meanings of a text's words.
label     The input that a heading or a name gives, with its unit: a `Label`.
topic     What a text that was not read looks like, such as an edge or a seismic load: a `SuspectedInput`.
doubt     Something that was not read and could bear on the design: an `UnreadInput`. It makes its rows INVALID until
          it is answered, unless they pass its trials.
remark    A weaker doubt, about a comment. It is tried if it can be, and is otherwise only warned of.
trial     One way to check a row as if a doubt were right: a `Trial`.
fact      Something known of a connection, such as "one anchor", that answers a doubt as an input does.
own       Of a column or a heading: the office's, with no bearing on the design, such as Grid.
"""
