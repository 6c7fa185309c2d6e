namespace Enhance.Core;
public abstract class Analysis { }
