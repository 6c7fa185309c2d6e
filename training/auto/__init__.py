"""Auto Enhance's judgement."""
