# Writes the rasters that the tests read.

# A grid of 20 m on UTM-like coordinates from (0, 0). The script gives the value at its $x and $y.
function Save-Grid([scriptblock] $Value, [string] $Name = 'ground.asc', [int] $Cell = 20, [int] $Count = 100) {
    $rows = foreach ($row in ($Count - 1)..0) {
        $y = $Cell * $row
        (0..($Count - 1)).ForEach({ $x = $Cell * $_; "$(. $Value)" }) -join ' '
    }
    "ncols $Count", "nrows $Count", 'xllcenter 0', 'yllcenter 0', "cellsize $Cell" + $rows | Set-Content "$TestDrive/$Name"
    "$TestDrive/$Name"
}

# A tile of 121 by 121, whose height is 1000 m and 1 m more for each row to the south and 2 m for each column.
function Save-Tile([string] $Name = 'N10E020.hgt') {
    [byte[]] $bytes = foreach ($cell in 0..(121 * 121 - 1)) {
        [int] $height = 1000 + [Math]::Floor($cell / 121) + 2 * ($cell % 121)
        $height -shr 8
        $height -band 255
    }
    [IO.File]::WriteAllBytes("$TestDrive/$Name", $bytes)
    "$TestDrive/$Name"
}
