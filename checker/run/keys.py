"""The top-level keys of an assembly that the run reads, and not the reader of its subjects."""

RUN_KEYS = ("waivers", "title_block", "bom", "load_table")
