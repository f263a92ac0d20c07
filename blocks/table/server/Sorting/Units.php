<?php
/**
 * Scales and units.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Block\Table\Sorting;

/**
 * The symbols that are the same everywhere, and common words that CLDR lacks. Names are in lower
 * case, except where case is all that tells two apart.
 */
final class Units {

	/**
	 * Each name's size. Where a column fits several measures equally, the first wins.
	 */
	private const COMMON = array(
		'length' => array(
			'nm'                   => 1e-9,
			'μm'                   => 1e-6,
			'dm'                   => 0.1,
			'metre|metres'         => 1,
			'kilometre|kilometres' => 1e3,
			'in|inch|inches|"'     => 0.0254,
			"ft|foot|feet|'"       => 0.3048,
			'yd|yds|yard|yards'    => 0.9144,
			'mi|mile|miles'        => 1609.344,
		),
		'time'   => array(
			'ns'                => 1e-9,
			'μs'                => 1e-6,
			'ms'                => 0.001,
			's|secs|"'          => 1,
			"m|mn|mins|'"       => 60,
			'h|hrs|u|小时|時'      => 3600,
			'd|j|tagen'         => 86400,
			'w|wk'              => 604800,
			'mo|mos|monaten|ヶ月' => 2629800,
			'y|yr|jahren'       => 31557600,
		),
		'mass'   => array(
			'μg|mcg'                           => 1e-6,
			'mg|мг'                            => 0.001,
			'gr'                               => 1,
			'kgs|kilo|kilos'                   => 1e3,
			't|т|ton|tons|tonne|tonnes|tonnen' => 1e6,
			'oz|ounce|ounces'                  => 28.3495,
			'lb|lbs|pound|pounds'              => 453.592,
			'st|stone'                         => 6350.29,
		),
		'volume' => array(
			'cc|cm3'             => 0.001,
			'cl'                 => 0.01,
			'dl'                 => 0.1,
			'litre|litres'       => 1,
			'hl'                 => 100,
			'm3'                 => 1e3,
			'tsp'                => 0.00493,
			'tbsp'               => 0.01479,
			'fl oz|oz'           => 0.02957,
			'cup|cups'           => 0.2366,
			'pt|pint|pints'      => 0.4732,
			'qt|quart|quarts'    => 0.9464,
			'gal|gallon|gallons' => 3.7854,
		),
		'area'   => array(
			'mm2'        => 1e-6,
			'cm2'        => 1e-4,
			'sq ft|ft2'  => 0.0929,
			'm2|qm|м2'   => 1,
			'acre|acres' => 4046.86,
			'ha|га'      => 1e4,
			'km2|км2'    => 1e6,
		),
		'data'   => array(
			'b'   => 1,
			'kib' => 1024,
			'mib' => 1024 ** 2,
			'gib' => 1024 ** 3,
			'tib' => 1024 ** 4,
			'pb'  => 1e15,
		),
		'scale'  => array(
			'k|tsd'                            => 1e3,
			'lakh|lakhs'                       => 1e5,
			'm|mm|mn|mln|mio|mill|millions'    => 1e6,
			'cr|crore|crores'                  => 1e7,
			'b|bn|bln|mrd|md|mds|mld|billions' => 1e9,
			't|tn|trn'                         => 1e12,
		),
	);

	/**
	 * The units that take metric prefixes, by what they measure.
	 */
	private const PREFIXED = array(
		'power'      => 'W',
		'energy'     => 'Wh',
		'frequency'  => 'Hz',
		'voltage'    => 'V',
		'current'    => 'A',
		'charge'     => 'Ah',
		'resistance' => 'Ω',
		'capacity'   => 'F',
		'pressure'   => 'Pa',
		'work'       => 'J',
		'rate'       => 'bps|bit|b',
	);

	private const PREFIXES = array(
		'p' => 1e-12,
		'n' => 1e-9,
		'μ' => 1e-6,
		'm' => 1e-3,
		''  => 1,
		'k' => 1e3,
		'K' => 1e3,
		'M' => 1e6,
		'G' => 1e9,
		'T' => 1e12,
	);

	/**
	 * Gives all units.
	 *
	 * @param list<array<string, array<string, float>>> $languages The units of some languages. The first has the say.
	 * @return array<string, array<string, float>> The size of each name, by measure.
	 */
	public static function with( array $languages ): array {
		$units = array_fill_keys( array_keys( self::COMMON ), array() );
		foreach ( array( ...$languages, self::COMMON ) as $measures ) {
			foreach ( $measures as $measure => $sizes ) {
				foreach ( $sizes as $names => $size ) {
					$units[ $measure ] += array_fill_keys( explode( '|', $names ), (float) $size );
				}
			}
		}
		// In Spanish these are also a month and a million million, but hardly in a table.
		$units['time']['m']  = 60.0;
		$units['scale']['b'] = 1e9;

		foreach ( self::PREFIXED as $measure => $names ) {
			foreach ( explode( '|', $names ) as $name ) {
				foreach ( self::PREFIXES as $prefix => $size ) {
					$units[ $measure ][ $prefix . $name ] = (float) $size;
				}
			}
		}
		return $units;
	}
}
