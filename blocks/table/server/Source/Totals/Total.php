<?php
/**
 * The total of a column from a source.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Block\Table\Source\Totals;

use Ashlar\Block\Table\Sorting\Language;
use Ashlar\Block\Table\Source\Reading\Text;
use Ashlar\Limits\Budget;
use WP_HTML_Tag_Processor;

/**
 * Works out what the editor would. Mirrors blocks/table/totals/tally.ts and total.ts.
 */
final class Total {

	public const KINDS = array( 'sum', 'average', 'min', 'max', 'count' );

	/**
	 * Stands in for a total that cannot be had, since the last one would be wrong.
	 */
	private const NONE = '–';

	/**
	 * Works out a total, and writes it as the column writes its numbers. Empty cells and dashes do not count.
	 *
	 * @param string[] $cells  The column's HTML.
	 * @param string   $kind   Which total.
	 * @param string   $locale The site's language, which settles what the column does not, such as `1,200`.
	 */
	public static function of( array $cells, string $kind, string $locale ): string {
		Budget::check( 800 * count( $cells ) );
		$texts = array_map( static fn ( string $html ): string => Text::trim( str_replace( array( '<br>', '&lt;', '&amp;' ), array( "\n", '<', '&' ), $html ) ), $cells );
		$texts = array_values( (array) preg_grep( '/[^\p{Pd}−' . Text::SPACE . ']/u', $texts ) );
		if ( 'count' === $kind ) {
			return (string) count( $texts );
		}
		$amounts = array_filter( array_map( Amount::read( ... ), $texts ) );
		if ( ! $amounts || count( $amounts ) < count( $texts ) ) {
			return self::NONE;
		}

		$usual   = Language::of( $locale )->uses_comma ? ',' : '.';
		$decimal = self::first( $amounts, static fn ( Amount $amount ): bool => null !== $amount->decimal() )?->decimal() ?? $usual;
		$model   = self::first( $amounts, static fn ( Amount $amount ): bool => '' !== $amount->unit() && '1' !== $amount->body )
			?? self::first( $amounts, static fn ( Amount $amount ): bool => '' !== $amount->unit() )
			?? $amounts[0];
		$numbers = array_filter( array_map( static fn ( Amount $amount ): ?array => self::fits( $amount, $model ) ? $amount->digits( $decimal ) : null, $amounts ) );
		if ( ! $numbers || count( $numbers ) < count( $amounts ) ) {
			return self::NONE;
		}

		$scale  = max( array_column( $numbers, 'scale' ) );
		$values = array_map( static fn ( array $number ): string => self::scaled( $number['value'], $scale - $number['scale'] ), $numbers );
		$value  = 'min' === $kind || 'max' === $kind
			? array_reduce( $values, static fn ( string $best, string $next ): string => ( Whole::compare( $next, $best ) < 0 ) === ( 'min' === $kind ) ? $next : $best, reset( $values ) )
			: Whole::sum( $values );
		if ( 'average' === $kind ) {
			list( $value, $scale ) = self::average( $value, $scale, count( $values ), $model->is_money() );
		}

		// Where no number is long enough to show it, only money is grouped.
		$groups = array_filter( array_column( $numbers, 'group' ), 'is_string' );
		$group  = array_values( array_filter( $groups ) )[0] ?? ( $groups || ! $model->is_money() ? '' : self::usual_group( $decimal ) );
		$digits = array(
			'value'   => $value,
			'scale'   => $scale,
			'group'   => $group,
			'is_lakh' => in_array( true, array_column( $numbers, 'is_lakh' ), true ),
		);
		return $model->write( $digits, $decimal, self::first( $amounts, static fn ( Amount $amount ): bool => '' !== $amount->minus ) );
	}

	/**
	 * Replaces a cell's text. Bold stays around it, and a footnote after it.
	 *
	 * @param string $html The cell's content.
	 * @param string $text The total.
	 */
	public static function write_into( string $html, string $text ): string {
		// Every text stands in for the total in turn, and only the first keeps it.
		$mark    = 'total-' . md5( $html );
		$tags    = new WP_HTML_Tag_Processor( $html );
		$in_note = false;
		while ( $tags->next_token() ) {
			if ( 'SUP' === $tags->get_token_name() ) {
				$in_note = null !== $tags->get_attribute( 'data-fn' );
			} elseif ( '#text' === $tags->get_token_name() && ! $in_note ) {
				$tags->set_modifiable_text( $mark );
			}
		}
		$parts = explode( $mark, $tags->get_updated_html() );
		$start = count( $parts ) > 1 ? array_shift( $parts ) : '';
		return $start . str_replace( array( '&', '<', '[' ), array( '&amp;', '&lt;', '&#091;' ), $text ) . implode( '', $parts );
	}

	/**
	 * Finds the first amount that passes a test.
	 *
	 * @param Amount[]               $amounts The amounts.
	 * @param callable(Amount): bool $test    The test.
	 */
	private static function first( array $amounts, callable $test ): ?Amount {
		foreach ( $amounts as $amount ) {
			if ( $test( $amount ) ) {
				return $amount;
			}
		}
		return null;
	}

	/**
	 * Tells whether an amount has its column's unit. "1 day" goes with "3 days", and often only the first has the currency.
	 *
	 * @param Amount $amount The amount.
	 * @param Amount $model  The one that shows the unit.
	 */
	private static function fits( Amount $amount, Amount $model ): bool {
		$one  = $amount->unit();
		$many = $model->unit();
		return $one === $many
			|| ( '' === $one && ( '0' === $amount->body || $model->is_money() ) )
			|| ( '1' === $amount->body && mb_strlen( $one ) > 2 && str_starts_with( mb_substr( $many, 0, -1 ), mb_substr( $one, 0, -1 ) ) && mb_strlen( $many ) <= mb_strlen( $one ) + 2 );
	}

	/**
	 * Gives a number more decimals.
	 *
	 * @param string $value The number.
	 * @param int    $more  How many.
	 */
	private static function scaled( string $value, int $more ): string {
		return '0' === $value ? $value : $value . str_repeat( '0', $more );
	}

	/**
	 * Gives an average with two decimals if it needs them, or as many as the column.
	 *
	 * @param string $sum      The sum.
	 * @param int    $scale    Its decimals.
	 * @param int    $count    How many numbers there are.
	 * @param bool   $is_money Money has both decimals or none.
	 * @return array{string, int} The number and its decimals.
	 */
	private static function average( string $sum, int $scale, int $count, bool $is_money ): array {
		$kept  = max( $scale, 2 );
		$value = Whole::divide( self::scaled( $sum, $kept - $scale ), $count );
		foreach ( $is_money ? array( $kept - $scale ) : array( 1, 1 ) as $drop ) {
			if ( $drop && $kept - $drop >= $scale && ( '0' === $value || str_ends_with( $value, str_repeat( '0', $drop ) ) ) ) {
				$value = '0' === $value ? $value : substr( $value, 0, -$drop );
				$kept -= $drop;
			}
		}
		return array( $value, $kept );
	}

	/**
	 * Gives the mark between thousands that goes with a decimal mark: the site's, if that is its decimal mark too.
	 *
	 * @param string $decimal The decimal mark.
	 */
	private static function usual_group( string $decimal ): string {
		$format = $GLOBALS['wp_locale']->number_format;
		return $format['decimal_point'] === $decimal ? html_entity_decode( $format['thousands_sep'], ENT_QUOTES, 'UTF-8' ) : ( ',' === $decimal ? '.' : ',' );
	}
}
