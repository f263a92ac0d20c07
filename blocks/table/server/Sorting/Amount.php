<?php
/**
 * A cell that holds a number.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Block\Table\Sorting;

/**
 * Its parts, before the column has decided what they mean.
 */
final class Amount {

	/**
	 * Describes a cell.
	 *
	 * @param float  $number      The number, or a fraction's numerator.
	 * @param float  $whole       The 1 of `1 1/2`.
	 * @param float  $over        A fraction's denominator, or 0.
	 * @param bool   $is_negative Whether it has a minus or is in brackets.
	 * @param bool   $is_money    Whether it has a currency.
	 * @param string $label       The letters before it.
	 * @param string $rest        What follows it.
	 * @param string $tie         What orders it among equal numbers.
	 */
	public function __construct(
		public readonly float $number,
		public readonly float $whole,
		public readonly float $over,
		public readonly bool $is_negative,
		public readonly bool $is_money,
		public readonly string $label,
		public readonly string $rest,
		public readonly string $tie,
	) {}
}
