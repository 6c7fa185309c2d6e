using System.Drawing;

namespace PaintDotNet.Effects;

public abstract class BitmapEffect : EffectBase
{
    private IBitmapEffectEnvironment? environment;

    protected BitmapEffect(string name, Image image, string? submenuName, BitmapEffectOptions options)
        : base(name, image, submenuName, options)
    {
    }

    protected IBitmapEffectEnvironment Environment =>
        environment ?? throw new InvalidOperationException("There is no Environment before a dialog or a render.");

    internal void Attach(IBitmapEffectEnvironment hostEnvironment) => environment = hostEnvironment;

    internal void Initialize(IBitmapEffectEnvironment hostEnvironment, IBitmapEffectRenderInfo renderInfo)
    {
        environment = hostEnvironment;
        OnInitializeRenderInfo(renderInfo);
    }

    internal void SetToken(EffectConfigToken? newToken) => OnSetToken(newToken);

    internal void Render(IBitmapEffectOutput output) => OnRender(output);

    protected virtual void OnInitializeRenderInfo(IBitmapEffectRenderInfo renderInfo)
    {
    }

    protected virtual void OnSetToken(EffectConfigToken? newToken)
    {
    }

    protected abstract void OnRender(IBitmapEffectOutput output);

    protected override void OnDispose(bool disposing) => base.OnDispose(disposing);
}

public abstract class BitmapEffect<TToken> : BitmapEffect
    where TToken : EffectConfigToken
{
    protected BitmapEffect(string name, Image image, string? submenuName, BitmapEffectOptions options)
        : base(name, image, submenuName, options)
    {
    }

    protected sealed override void OnSetToken(EffectConfigToken? newToken) => OnSetToken((TToken?)newToken);

    protected virtual void OnSetToken(TToken? newToken)
    {
    }
}
