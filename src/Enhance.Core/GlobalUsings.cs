global using System.Numerics;
global using System.Runtime.CompilerServices;
global using static Enhance.Core.Engine.Elementary;
global using static Enhance.Core.Engine.Lanes;
global using static Enhance.Core.Engine.ShortLanes;
global using Floats = Enhance.Core.Engine.Floats;
global using Ints = Enhance.Core.Engine.Ints;
global using Plane = Enhance.Core.Engine.Plane;
global using Shorts = Enhance.Core.Engine.Shorts;

// Otherwise every kernel would clear kilobytes of stack for vectors that live in registers.
[module: SkipLocalsInit]
