"""Fix Color Cast's judgement."""
