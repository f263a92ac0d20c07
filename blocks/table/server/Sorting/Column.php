<?php
/**
 * The order of a column.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Block\Table\Sorting;

/**
 * Guesses a column's type and ranks its cells. The page and the editor both ask here.
 */
final class Column {

	/**
	 * What an author can set. Mirrors blocks/table/editor/column-type.tsx.
	 */
	public const TYPES = array( 'text', 'number', 'version', 'duration', 'date', 'day-first', 'month-first' );

	/**
	 * How many cells are enough to tell that a column is not of some type.
	 */
	private const SAMPLE = 60;

	/**
	 * The plain texts that can hold a value, by row.
	 *
	 * @var array<int, string>
	 */
	private readonly array $texts;

	/**
	 * Some of them, from all over the column.
	 *
	 * @var array<int, string>
	 */
	private readonly array $sample;

	/**
	 * The column as dates, once it has been read so.
	 *
	 * @var Dates|null
	 */
	private ?Dates $dates = null;

	/**
	 * Takes a column.
	 *
	 * @param array<int, string> $texts    Its cells by row, as `Cells` reads them.
	 * @param Language           $language The page's language.
	 */
	public function __construct( array $texts, private readonly Language $language ) {
		$this->texts  = Plain::column( $texts );
		$step         = max( 1, (int) ceil( count( $this->texts ) / self::SAMPLE ) );
		$this->sample = array_column( array_chunk( $this->texts, $step ), 0 );
	}

	/**
	 * Guesses the type.
	 *
	 * @return string One of `TYPES`.
	 */
	public function guess(): string {
		$type = $this->type_of_most();
		if ( 'text' !== $type ) {
			return $type;
		}

		// "TBA" or "Sold out" can fill most rows, and it is still the values that a visitor sorts by.
		$values = (array) preg_grep( '/\d/', $this->texts );
		if ( count( $values ) < 2 || count( $values ) === count( $this->texts ) ) {
			return 'text';
		}
		$words = (array) preg_grep( Plain::FILLER, array_diff_key( $this->texts, $values ), PREG_GREP_INVERT );
		if ( count( array_flip( $words ) ) >= count( array_flip( $values ) ) && preg_grep( '/^\p{Sc} ?\d|\d ?\p{Sc}$/u', $values, PREG_GREP_INVERT ) ) {
			return 'text';
		}
		$type = ( new self( $values, $this->language ) )->type_of_most();
		return 'number' === $type && ! Numbers::read( $this->texts, $this->language ) ? 'text' : $type;
	}

	/**
	 * Gives the type that most cells have.
	 *
	 * @return string One of `TYPES`.
	 */
	private function type_of_most(): string {
		// Ratios, such as 1:24 and 1:87, look like times.
		if ( preg_grep( '/^\d+:(\d|[6-9]\d|\d{3,})$/', $this->sample ) && ! preg_grep( '/^\d+:\d+$/', $this->sample, PREG_GREP_INVERT ) ) {
			return 'number';
		}
		if ( Durations::are_in( $this->texts ) ) {
			return 'duration';
		}
		$language = $this->language->for_dates( $this->sample );
		$dates    = new Dates( $this->sample, $language );
		// "2 h" and "36 h" are no times of day.
		if ( $dates->are_most() && preg_grep( '/^\d+ ?(h ?\d*|min)( ?m(in)?)?$/', $this->sample, PREG_GREP_INVERT ) && ! preg_grep( '/^\d+ ?(min|m|s|d)$|^\d+ ?h,? ?\d+ ?[ms]/i', $this->sample ) ) {
			$this->dates = count( $this->texts ) > self::SAMPLE || ! array_is_list( $this->texts ) ? new Dates( $this->texts, $language ) : $dates;
			$order       = $this->dates->is_day_first ? 'day-first' : 'month-first';
			return $this->dates->has_order ? $order : 'date';
		}
		if ( Versions::are_in( $this->texts ) ) {
			return 'version';
		}
		return count( Numbers::read( $this->sample, $this->language ) ) * 2 > count( $this->sample ) ? 'number' : 'text';
	}

	/**
	 * Ranks the cells. Equal values have the same rank.
	 *
	 * @param string|null $type The type that the author has set.
	 * @return array<int, int> By row, from 1. Text has none: the browser knows each language's alphabet.
	 */
	public function ranks( ?string $type = null ): array {
		$values = match ( $type ?? $this->guess() ) {
			'text' => array(),
			'number' => Numbers::read( $this->texts, $this->language, null !== $type ),
			'version' => Versions::read( $this->texts ),
			'duration' => Durations::read( $this->texts, $this->language ),
			default => $this->as_dates( $type )->read(),
		};

		$rows    = array_keys( $values );
		$numbers = array_column( $values, 0 );
		$ties    = array_column( $values, 1 );
		array_multisort( $numbers, SORT_NUMERIC, $ties, SORT_STRING, $rows );

		$ranks = array();
		$rank  = 0;
		foreach ( $rows as $place => $row ) {
			$rank         += (int) ( 0 === $place || $values[ $row ] !== $values[ $rows[ $place - 1 ] ] );
			$ranks[ $row ] = $rank;
		}
		return $ranks;
	}

	/**
	 * Gives the cells as values that a visitor can name the bounds of.
	 *
	 * @param string|null $type The type that the author has set.
	 * @return Scale|null Null unless they are amounts, or dates with a year.
	 */
	public function scale( ?string $type = null ): ?Scale {
		$scale = match ( $type ?? $this->guess() ) {
			'text', 'version', 'duration' => null,
			'number' => Numbers::scale( $this->texts, $this->language, null !== $type ),
			default => Scale::of_days( $this->as_dates( $type )->read() ),
		};
		return $scale?->values ? $scale : null;
	}

	/**
	 * Takes the column for dates.
	 *
	 * @param string|null $type The type that the author has set.
	 */
	private function as_dates( ?string $type ): Dates {
		return $type || ! $this->dates ? new Dates( $this->texts, $this->language->for_dates( $this->sample ), $type ) : $this->dates;
	}
}
