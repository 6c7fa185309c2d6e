"""The judgement of Auto Enhance and Fix Color Cast."""
