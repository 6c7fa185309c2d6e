global using System.Numerics;
global using System.Runtime.CompilerServices;
global using Enhance.Core.Simd;
global using static Enhance.Core.Simd.Elementary;
global using static Enhance.Core.Simd.Lanes;
global using static Enhance.Core.Simd.ShortLanes;
global using Plane = Enhance.Core.Engine.Plane;

// Otherwise every kernel would clear kilobytes of stack for vectors that live in registers.
[module: SkipLocalsInit]
