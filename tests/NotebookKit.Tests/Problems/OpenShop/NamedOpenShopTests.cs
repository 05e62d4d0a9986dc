namespace NotebookKit.Tests;

/// <summary>The built-in open shops, which follow the paper's Tables 3 to 5.</summary>
public class NamedOpenShopTests
{
    [Theory]
    [InlineData("6x2-a", 6, 2, 0.4)]
    [InlineData("5x3-b", 5, 3, 0.4)]
    [InlineData("4x4-c", 4, 4, 0.8)]
    [InlineData("30x9-d", 30, 9, 0.8)]
    public void A_name_gives_the_size_and_the_variants_beta(string name, int jobs, int machines, double beta)
    {
        var shop = OpenShop.Named(name);
        Assert.Equal(name, shop.Name);
        Assert.Equal((jobs, machines), (shop.Jobs.Count, shop.Machines));
        Assert.Equal(beta, shop.Beta);
    }

    [Fact]
    public void Another_spelling_gives_the_same_instance() =>
        Assert.Equal(OpenShop.Named("6x2-a").ToJson(), OpenShop.Named("6X2_A").ToJson());

    [Fact]
    public void Each_variant_of_a_size_has_times_of_its_own() =>
        Assert.NotEqual(OpenShop.Named("6x2-a").Jobs[0].Times, OpenShop.Named("6x2-b").Jobs[0].Times);

    [Fact]
    public void A_large_size_has_only_the_last_variant() =>
        Property.Refused(() => OpenShop.Named("10x5-a"), "Unknown open shop instance '10x5-a'", "10x5-d");
}
