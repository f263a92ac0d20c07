<?php
/**
 * A file as a table.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Block\Table\Source\Reading;

use Ashlar\Block\Table\Source\Failure;
use Ashlar\Limits\Budget;

/**
 * Gives the cells that the browser's reader gives for the same choices. Nobody looks at a preview here, so it
 * also refuses a file that no longer fits those choices.
 */
final class Reader {

	/**
	 * Reads a source.
	 *
	 * @param string $bytes     The file.
	 * @param string $encoding  Its encoding.
	 * @param string $separator Its separator, or `none`.
	 * @param bool   $has_title Whether it starts with a title.
	 * @return list<list<string>> Each cell's HTML.
	 * @throws Failure If it is no good copy.
	 */
	public static function read( string $bytes, string $encoding, string $separator, bool $has_title ): array {
		Budget::check( 12 * strlen( $bytes ) );
		self::check_kind( $bytes );
		if ( self::is_other_encoding( $bytes, $encoding ) ) {
			throw new Failure( 'encoding', strtoupper( $encoding ) );
		}
		$text  = Text::clean( Encoding::decode( $bytes, $encoding ) );
		$cells = self::cells( $text, $separator, $has_title, $title );
		if ( count( $cells ) < 2 ) {
			throw new Failure( 'empty' );
		}
		if ( 'none' !== $separator && self::is_other_separator( $text, $separator, $cells ) ) {
			throw new Failure( 'separator' );
		}
		// The header would be taken for the title.
		if ( count( $title ) > 1 && count( $title ) >= count( array_diff( $cells[0], array( '' ) ) ) ) {
			throw new Failure( 'title' );
		}
		return $cells;
	}

	/**
	 * Finds the table in a text: without its title and the empty rows and columns at each side, and with even rows.
	 *
	 * @param string        $text      The clean text.
	 * @param string        $separator Its separator, or `none`.
	 * @param bool          $has_title Whether it starts with a title.
	 * @param string[]|null $title     Gets the values in the title's first line.
	 * @param-out array<string> $title
	 * @return list<list<string>>
	 */
	public static function cells( string $text, string $separator, bool $has_title, ?array &$title = null ): array {
		list( $rows, $lengths ) = Delimited::read( $text, $separator );

		$title  = $has_title ? $rows[0] ?? array() : array();
		$filled = array_filter( array_slice( $rows, $has_title ? Title::length( $rows, $lengths ) : 0, null, true ) );
		if ( ! $filled ) {
			return array();
		}
		$top   = array_key_first( $filled );
		$left  = min( array_map( static fn ( array $row ): int => (int) array_key_first( $row ), $filled ) );
		$width = max( array_map( static fn ( array $row ): int => (int) array_key_last( $row ), $filled ) ) - $left + 1;
		Delimited::check_size( count( $rows ) - $top, $width );
		Budget::check( 400 * count( $rows ) );

		$empty = array_fill( $left, $width, '' );
		return array_map( static fn ( array $row ): array => array_values( array_replace( $empty, $row ) ), array_slice( $rows, $top ) );
	}

	/**
	 * Refuses what servers answer in a file's place, often with the status of success. Their content type tells
	 * nothing: many a script serves its CSV as HTML.
	 *
	 * @param string $bytes The answer.
	 * @throws Failure If it is nothing, a workbook, a web page or JSON.
	 */
	public static function check_kind( string $bytes ): void {
		$head = ltrim( substr( $bytes, 0, 4000 ), "\xef\xbb\xbf \t\r\n" );
		if ( '' === trim( $bytes ) ) {
			throw new Failure( 'empty' );
		}
		if ( preg_match( '/^(PK\x03\x04|\xd0\xcf\x11\xe0|\x1f\x8b)/', $bytes ) ) {
			throw new Failure( 'binary' );
		}
		if (
			preg_match( '#^<(!|\?|(html|head|body|meta|title|script|style|link|form|div|center|h1|p|br|table)[\s/>])#i', $head )
			|| preg_match( '/^\s*+<(!doctype html|html[\s>])/im', $head )
			|| preg_match( '/^(\[\s*+)?\{\s*+"[^"\n]*+"\s*+:/', $head )
		) {
			throw new Failure( 'page' );
		}
	}

	/**
	 * Tells whether a file shows that it is in another encoding. Most code pages can decode any bytes, into nonsense.
	 *
	 * @param string $bytes    The file.
	 * @param string $encoding The encoding that it had.
	 */
	private static function is_other_encoding( string $bytes, string $encoding ): bool {
		// In UTF-16 every separator and line break has a zero byte, always on the same side.
		$units  = str_split( substr( rtrim( $bytes, "\0" ), 0, 2000 ), 2 );
		$big    = count( (array) preg_grep( '/^\x00/', $units ) );
		$little = count( (array) preg_grep( '/^.\x00/s', $units ) );
		$shown  = match ( true ) {
			str_starts_with( $bytes, "\xff\xfe" ) => 'utf-16le',
			str_starts_with( $bytes, "\xfe\xff" ) => 'utf-16be',
			$little > max( 2, count( $units ) / 10, 4 * $big ) => 'utf-16le',
			$big > max( 2, count( $units ) / 10, 4 * $little ) => 'utf-16be',
			str_starts_with( $encoding, 'utf-16' ) => str_contains( $bytes, "\0" ) ? $encoding : '',
			preg_match( '/[\x80-\xff]/', $bytes ) && preg_match( '//u', $bytes ) => 'utf-8',
			default => $encoding,
		};
		return $shown !== $encoding;
	}

	/**
	 * Tells whether a file shows that it has another separator: it says so, has become one column, or has a
	 * row near the top that is still in one piece, as when only decimal commas have split the others.
	 *
	 * @param string     $text      The clean text.
	 * @param string     $separator The separator that it had.
	 * @param string[][] $cells     What that has made of it.
	 */
	private static function is_other_separator( string $text, string $separator, array $cells ): bool {
		$others = array_diff( array( ',', ';', "\t", '|' ), array( $separator ) );
		if ( in_array( Text::hint( $text )[1], $others, true ) || count( $cells[0] ) < 2 ) {
			return true;
		}
		$rows = array_map( static fn ( array $row ): array => str_replace( array( '&amp;', '&lt;' ), '', array_diff( $row, array( '' ) ) ), array_slice( $cells, 0, 20 ) );
		foreach ( $others as $other ) {
			// Another separator is in every row equally often, and more so than its own is in the first.
			$counts = array_unique( array_map( static fn ( array $row ): int => substr_count( implode( '', $row ), $other ), array_filter( $rows ) ) );
			if ( 1 === count( $counts ) && reset( $counts ) >= count( $rows[0] ) && count( $rows[0] ) < count( $cells[0] ) ) {
				return true;
			}
		}
		return false;
	}
}
