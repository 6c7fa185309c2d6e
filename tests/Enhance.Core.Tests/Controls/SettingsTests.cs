using System.Globalization;

namespace Enhance.Core.Tests;

public class SettingsTests
{
    [Theory]
    [EachMethod]
    public void A_bad_value_is_refused_with_the_parameter_and_its_range(string id)
    {
        Method method = Effects.Get(id);
        foreach (Parameter parameter in method.Parameters)
        {
            double[] fraction = parameter.Kind == ParameterKind.Number ? [] : [parameter.Minimum + 0.5];
            foreach (double value in (double[])[double.NaN, double.PositiveInfinity, double.NegativeInfinity, parameter.Minimum - 1e-6, parameter.Maximum + 1e-6, .. fraction])
            {
                string message = Assert.Throws<ArgumentOutOfRangeException>(parameter.Id, () => method.Defaults.With(parameter.Id, value)).Message;
                Assert.StartsWith(parameter.Id, message);
                Assert.Contains(parameter.RangeText, message);
            }

            Assert.Matches(string.Create(CultureInfo.InvariantCulture, $" ?{parameter.Minimum} .* {parameter.Maximum}"), parameter.RangeText);
        }
    }

    [Theory]
    [EachMethod]
    public void Both_ends_of_a_range_are_taken_and_the_original_settings_stay(string id)
    {
        Settings defaults = Effects.Get(id).Defaults;
        Assert.All(defaults.Method.Parameters, parameter =>
        {
            Assert.Equal(parameter.Minimum, defaults.With(parameter.Id, parameter.Minimum)[parameter.Id]);
            Assert.Equal(parameter.Maximum, defaults.With(parameter.Id, parameter.Maximum)[parameter.Id]);
            Assert.Equal(parameter.Default, defaults[parameter.Id]);
        });
    }

    [Fact]
    public void An_unknown_parameter_is_refused_with_the_known_ones()
    {
        string message = Assert.Throws<ArgumentException>(() => Methods.Pnae.Defaults.With("c3", 1)).Message;

        Assert.Contains("'c3'", message);
        Assert.Contains("c2", message);
    }

    [Theory]
    [InlineData("pnae", "c2")]
    [InlineData("nnae", "c2")]
    [InlineData("indane", "lift")]
    [InlineData("indane", "power")]
    [InlineData("oblcae", "passes")]
    public void Giving_a_value_that_Automatic_chooses_turns_it_off(string id, string parameter)
    {
        Settings defaults = Effects.Defaults(id);

        Assert.Equal(1, defaults.With("amount", 50)["automatic"]);
        Assert.Equal(0, defaults.With(parameter, 1)["automatic"]);
        Assert.Equal(1, defaults.With(new Dictionary<string, double> { ["automatic"] = 1, [parameter] = 1 })["automatic"]);
    }

    [Fact]
    public void Messages_use_a_decimal_point_in_every_culture()
    {
        CultureInfo original = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new CultureInfo("") { NumberFormat = { NumberDecimalSeparator = "," } };
        try
        {
            Assert.Contains("100.5", Assert.Throws<ArgumentOutOfRangeException>(() => Methods.Pnae.Defaults.With("amount", 100.5)).Message);
            Assert.Contains("c2=0.4", Effects.Paper("pnae").ToString());
        }
        finally
        {
            CultureInfo.CurrentCulture = original;
        }
    }
}
