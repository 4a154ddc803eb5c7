# An acceptance script: every piece of the yard must stand the surge that comes once in 400 years, however the yard is
# switched. Run it with Invoke-Pester.
BeforeAll { $yard = & "$PSScriptRoot/Station-230kV.ps1" }

Describe 'The Valley yard' {
    It 'stands its incoming surges with <State>' -ForEach @(
        @{ State = 'both lines'; Switching = @{} }
        @{ State = 'the north line alone'; Switching = @{ Line = 'North' } }
        @{ State = 'the south breaker open'; Switching = @{ OpenBus = 'South bay' } }
    ) {
        $failing = $yard | Measure-IncomingSurge -Years 400 @Switching | Where-Object Passed -NE $true
        $failing.Advice | Should -BeNullOrEmpty
    }

    It 'loses its transformer to a surge less than once in 1000 years' {
        $transformer = $yard | Measure-IncomingSurge | Where-Object Name -EQ Transformer
        $transformer.Protected | Should -BeTrue
        $transformer.FailureRate | Should -BeLessThan (1 / 1000)
    }
}
