"""From evidence and decisions to scores, ranks and clubs, and the questions that remain."""
