"""`carbonbook add FILE --review`: a page that shows how a file is read, and edits its layout.

The page reads nothing itself. Each edit is an option of `add`, such as `--map`, and the file is
read again with it (`draft`). `painting`, `questions` and `balance` turn that reading into what
the page shows, and `server` serves it.
"""
