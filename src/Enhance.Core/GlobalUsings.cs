global using System.Numerics;
global using System.Runtime.CompilerServices;
global using static Enhance.Core.Engine.Lanes;
global using Floats = System.Numerics.Vector<float>;
global using Plane = Enhance.Core.Engine.Plane;
