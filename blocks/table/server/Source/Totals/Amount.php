<?php
/**
 * One cell as a number.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Block\Table\Source\Totals;

use Ashlar\Block\Table\Source\Reading\Text;

/**
 * With all that says how it was written. Mirrors blocks/table/totals/amount.ts and notation.ts.
 *
 * @phpstan-type Digits array{value: string, scale: int, group: string|null, is_lakh: bool}
 */
final class Amount {

	private const SPACE   = '[' . Text::SPACE . ']';
	private const SIGN    = '[-−–+]';
	private const PATTERN = '/^(' . self::SIGN . self::SPACE . '?)?([\p{L}\p{Sc}.]{1,4}' . self::SPACE . '?)??(' . self::SIGN . ')?((?:[0-9]+|[.,](?=[0-9]))(?:[.,٫٬\'’' . Text::SPACE . ']?[0-9])*)(?:[.,][-–—]*(?![^' . Text::SPACE . ']))?([^0-9]{0,24})$/uD';

	/**
	 * The digits of the scripts that are read besides our own.
	 */
	private const SCRIPTS = array(
		array( '٠', '١', '٢', '٣', '٤', '٥', '٦', '٧', '٨', '٩' ),
		array( '۰', '۱', '۲', '۳', '۴', '۵', '۶', '۷', '۸', '۹' ),
		array( '０', '１', '２', '３', '４', '５', '６', '７', '８', '９' ),
	);

	/**
	 * Describes an amount.
	 *
	 * @param string   $body           Its digits, as 0 to 9, and the marks between them.
	 * @param string   $prefix         The text before them.
	 * @param string   $suffix         The text after them.
	 * @param string   $minus          The minus sign as it was typed, `(`, or nothing.
	 * @param bool     $is_sign_inside Whether the sign stands between the prefix and the digits.
	 * @param string[] $script         Its digits, unless they are 0 to 9.
	 */
	private function __construct( public readonly string $body, public readonly string $prefix, public readonly string $suffix, public readonly string $minus, public readonly bool $is_sign_inside, public readonly array $script ) {}

	/**
	 * Reads a text.
	 *
	 * @param string $text The text.
	 * @return self|null Null unless it is one number, with a unit at most.
	 */
	public static function read( string $text ): ?self {
		if ( ! preg_match( '/^[^\n]{1,80}$/uD', $text ) ) {
			return null;
		}
		$script = array();
		$latin  = (string) preg_replace( '/\p{Cf}/u', '', $text );
		foreach ( preg_match( '/[٠-٩۰-۹０-９]/u', $latin ) ? self::SCRIPTS : array() as $digits ) {
			$latin  = str_replace( $digits, str_split( '0123456789' ), $latin, $count );
			$script = $count ? $digits : $script;
		}
		// Accountants' brackets stand around the currency or inside it.
		$has_brackets = preg_match( '/^([^0-9(]*)\((.*[0-9].*)\)([^0-9)]*)$/uD', $latin, $brackets );
		if ( ! preg_match( self::PATTERN, $has_brackets ? $brackets[1] . $brackets[2] . $brackets[3] : $latin, $parts ) ) {
			return null;
		}
		list( , $before, $prefix, $between, $body, $suffix ) = $parts;

		$sign = Text::trim( $before ) . $between;
		if (
			( $before && $between )
			|| ( $has_brackets && $sign )
			|| ( $prefix && ! self::is_currency( Text::trim( $prefix ) ) )
			// A code such as SKU-001, and a number that goes on, such as 10+, 5- or 1½.
			|| ( $between && preg_match( '/\p{L}$/uD', $prefix ) )
			|| preg_match( '/^' . self::SPACE . '?[-−–+*\p{No}]/u', $suffix )
		) {
			return null;
		}
		return new self( $body, $prefix, $suffix, $has_brackets ? '(' : str_replace( '+', '', $sign ), $prefix && ( $between || ! empty( $brackets[1] ) ), $script );
	}

	/**
	 * Gives its unit, or nothing.
	 */
	public function unit(): string {
		return Text::trim( $this->prefix ) . Text::trim( $this->suffix );
	}

	/**
	 * Tells whether its unit is a currency.
	 */
	public function is_money(): bool {
		return '' !== $this->prefix || self::is_currency( Text::trim( $this->suffix ) );
	}

	/**
	 * Finds the decimal mark that its spelling proves. `1,200` proves none.
	 *
	 * @return non-empty-string|null
	 */
	public function decimal(): ?string {
		preg_match( '/([^0-9]?)([^0-9]?)$/uD', ' ' . preg_replace( '/[0-9]/', '', $this->body ), $marks );
		$last = $marks[2] ?? '';
		if ( '٫' === $last || '٬' === $last ) {
			return '٫';
		}
		if ( '.' !== $last && ',' !== $last ) {
			return null;
		}
		if ( ( $marks[1] ?? '' ) === $last ) {
			return '.' === $last ? ',' : '.';
		}
		return preg_match( '/^[1-9][0-9]{0,2}[.,][0-9]{3}$/D', $this->body ) ? null : $last;
	}

	/**
	 * Reads it with a known decimal mark.
	 *
	 * @param string $decimal The mark.
	 * @phpstan-param non-empty-string $decimal
	 * @return Digits|null Null if its groups are not those of a number, as in a date.
	 */
	public function digits( string $decimal ): ?array {
		list( $whole, $fraction ) = explode( $decimal, $this->body, 2 ) + array( 1 => '' );

		$group   = preg_match( '/[^0-9]/u', $whole, $found ) ? $found[0] : null;
		$groups  = null === $group ? $whole : str_replace( '' === Text::trim( $group ) ? ' ' : $group, ',', (string) preg_replace( '/' . self::SPACE . '/u', ' ', $whole ) );
		$is_lakh = (bool) preg_match( '/^\d\d?(,\d\d)+,\d{3}$/D', $groups );
		if ( preg_match( '/\D/', $fraction ) || ! ( $is_lakh || preg_match( '/^(\d*|[1-9]\d{0,2}(,\d{3})+)$/D', $groups ) ) ) {
			return null;
		}
		return array(
			'value'   => Whole::of( preg_replace( '/\D/', '', $whole ) . $fraction, '' !== $this->minus ),
			'scale'   => strlen( $fraction ),
			'group'   => $group ?? ( strlen( $whole ) > 3 ? '' : null ),
			'is_lakh' => $is_lakh,
		);
	}

	/**
	 * Writes a number with this one's unit and script.
	 *
	 * @param array     $digits   The number.
	 * @param string    $decimal  The decimal mark.
	 * @param self|null $negative An amount that shows how a minus is written.
	 * @phpstan-param Digits $digits
	 */
	public function write( array $digits, string $decimal, ?self $negative ): string {
		$scale = $digits['scale'];
		$all   = str_pad( ltrim( $digits['value'], '-' ), $scale + 1, '0', STR_PAD_LEFT );
		$whole = preg_replace( $digits['is_lakh'] ? '/\B(?=(\d\d)*\d{3}$)/' : '/\B(?=(\d{3})+$)/', (string) $digits['group'], substr( $all, 0, strlen( $all ) - $scale ) );
		$body  = strtr( $whole . ( $scale ? $decimal . substr( $all, -$scale ) : '' ), $this->script );
		if ( '-' !== $digits['value'][0] ) {
			return $this->prefix . $body . $this->suffix;
		}
		$minus = $negative->minus ?? '-';
		return ( $negative?->is_sign_inside ? $this->prefix . $minus : $minus . $this->prefix ) . $body . $this->suffix . ( '(' === $minus ? ')' : '' );
	}

	/**
	 * Tells whether a unit is a currency, such as `$`, `R$`, `CHF` or `Fr.`.
	 *
	 * @param string $unit The unit.
	 */
	private static function is_currency( string $unit ): bool {
		return (bool) preg_match( '/^(?:\p{L}{0,3}\p{Sc}|\p{Lu}{3}|(?i:kr|fr|rs|rp|zł|kč|r)\.?)$/uD', $unit );
	}
}
