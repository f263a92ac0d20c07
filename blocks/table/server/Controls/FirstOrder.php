<?php
/**
 * The order that a table starts in.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Block\Table\Controls;

use Ashlar\Block\Table\Sorting\Plain;
use Ashlar\Markup\Pieces;
use Collator;
use WP_HTML_Tag_Processor;

/**
 * Puts the rows in it on the server, so that nothing moves when the script arrives, or is missing without it.
 */
final class FirstOrder {

	/**
	 * Orders rows as blocks/table/view/order.ts does, each within its group.
	 *
	 * @param int[]              $groups       Each row's group.
	 * @param array<int, string> $texts        The column, by row.
	 * @param array<int, int>    $ranks        The ranks of those that have one.
	 * @param bool               $is_ascending The direction.
	 * @param string             $language     The page's language.
	 * @return int[] The rows.
	 */
	public static function of( array $groups, array $texts, array $ranks, bool $is_ascending, string $language ): array {
		$key_of = self::alphabet( $language );
		$rows   = array_keys( $groups );
		$kinds  = array();
		$keys   = array();
		foreach ( $rows as $row ) {
			$text    = trim( (string) preg_replace( array( '/\p{Pd}/u', '/[\s\p{Z}]+/u' ), array( '-', ' ' ), $texts[ $row ] ?? '' ) );
			$kinds[] = isset( $ranks[ $row ] ) ? 0 : 1 + (int) ( '' === $text );
			$keys[]  = isset( $ranks[ $row ] ) ? sprintf( '%06d', $ranks[ $row ] ) : $key_of( $text );
		}
		array_multisort( $groups, $kinds, $keys, $is_ascending ? SORT_ASC : SORT_DESC, SORT_STRING, $rows );
		return $rows;
	}

	/**
	 * Moves the rows, and marks the table as ordered. One with unclosed rows, or a table in a cell, is left to the script.
	 *
	 * @param string $html   The block's HTML.
	 * @param int[]  $places Where each row is among the `<tr>`.
	 * @param int[]  $order  The rows in their new order.
	 */
	public static function apply( string $html, array $places, array $order ): string {
		$parts  = Pieces::cut( $html, static fn ( WP_HTML_Tag_Processor $tags ): bool => 'TR' === $tags->get_tag() );
		$pieces = array_map( static fn ( int $place ): int => $place + 1, $places );

		$moved = array();
		foreach ( $pieces as $index ) {
			$end = strripos( $parts[ $index ], '</tr>' );
			$row = substr( $parts[ $index ], 0, (int) $end + 5 );
			if ( false === $end || false !== stripos( $row, '<table' ) || ( $row !== $parts[ $index ] && ! Pieces::is_whole( $row ) ) ) {
				return $html;
			}
			$moved[]         = $row;
			$parts[ $index ] = substr( $parts[ $index ], strlen( $row ) );
		}
		foreach ( $pieces as $at => $index ) {
			$parts[ $index ] = $moved[ $order[ $at ] ] . $parts[ $index ];
		}

		$tags = new WP_HTML_Tag_Processor( $parts[0] );
		$tags->next_tag( array( 'tag_name' => 'table' ) );
		$tags->add_class( 'is-ordered' );
		$parts[0] = $tags->get_updated_html();
		return implode( '', $parts );
	}

	/**
	 * Gives a function that makes keys which order texts as bytes. Without PHP's intl, accents are ignored.
	 *
	 * @param string $language The page's language.
	 * @return callable(string): string
	 */
	private static function alphabet( string $language ): callable {
		$collator = class_exists( Collator::class ) ? Collator::create( $language ) : null;
		$collator?->setAttribute( Collator::NUMERIC_COLLATION, Collator::ON );
		return static fn ( string $text ): string => $collator ? (string) $collator->getSortKey( $text ) : Plain::natural( remove_accents( $text ) );
	}
}
