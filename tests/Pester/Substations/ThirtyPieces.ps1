# A yard of two voltages with four bays. Some pieces stand under the buses.
function New-ThirtyPieceYard {
    $yard = New-Substation -Name Riverside -GroundFlashDensity 6 |
        Add-Equipment -Name 'Main bus', 'Transfer bus' -X 36 -Y 0, 12 -Length 72 -Width 6 -Height 10 -Bil 900
    foreach ($bay in 1..4) {
        [string[]] $names = 'Bus switch', 'Transfer switch', 'Breaker', 'Current transformer', 'Line switch', 'Arrester' |
            ForEach-Object { "$_ $bay" }
        $yard = $yard | Add-Equipment -Name $names -X (18 * $bay - 9) -Y 0, 12, 22, 27, 33, 39 -Length 9 -Width 2 `
            -Height 6, 6, 7, 6, 6, 6 -Bil 900
    }
    $yard | Add-Equipment -Name TR1, TR2 -X 20, 52 -Y -16 -Length 9 -Width 7 -Height 7 -Bil 750 |
        Add-Equipment -Name 'Low bus 1', 'Low bus 2' -X 20, 52 -Y -28 -Length 16 -Width 3 -Height 6 -Bil 350 |
        Add-Mast -X 0, 72 -Y 44 -Height 20 |
        Add-ShieldWire -From 0, 44 -To 72, 44 -Height 20 -Sag 1
}
