<?php
/**
 * Whether to believe a link’s id.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Links;

/**
 * Judges links to posts and terms together. An id is followed only if the saved address once was that
 * target's, and leads to nothing else today.
 */
final class Verdicts {

	/**
	 * Judges links, in queries that do not grow with their number.
	 *
	 * @param array<string, Link> $links Links of any kind.
	 * @return array<string, Target> With the same keys.
	 */
	public static function on( array $links ): array {
		$files   = array_filter( $links, static fn ( Link $link ): bool => 'attachment' === $link->type );
		$home    = home_url();
		$local   = array_filter( array_diff_key( $links, $files ), static fn ( Link $link ): bool => Content::is_type( $link->type ) && null !== $link->path_under( $home ) );
		$content = new Content( $local );
		$named   = array_filter( $local, static fn ( Link $link ): bool => Target::FOREIGN !== $content->state( $link ) );
		$moved   = array_filter( $named, static fn ( Link $link ): bool => ! $link->leads_to( $content->address( $link ) ) );

		$targets = $files ? Attachments::resolve( $files ) : array();
		foreach ( array_diff_key( $named, $moved ) + ( $moved ? self::believed( $moved, $content ) : array() ) as $key => $link ) {
			$state           = $content->state( $link );
			$targets[ $key ] = new Target( $state, Target::CURRENT === $state ? self::readdressed( $link, $content->address( $link ) ) : null );
		}
		return $targets + array_fill_keys( array_keys( $links ), new Target( Target::FOREIGN ) );
	}

	/**
	 * Gives a new address for a link, with its query but for what only named the content.
	 *
	 * @param Link   $link The link.
	 * @param string $url  The address of its target, or of a translation.
	 */
	public static function readdressed( Link $link, string $url ): string {
		$names    = post_type_exists( $link->type ) ? array( 'p', 'page_id' ) : array( 'term', ...'category' === $link->type ? array( 'cat' ) : array() );
		$names[]  = Content::query_var( $link->type );
		$is_plain = array_intersect_key( $link->query(), array_flip( $names ) ) && $link->is_plain();
		return $link->moved_to( $url, $is_plain ? array( ...$names, 'post_type', 'taxonomy', 'preview' ) : array() );
	}

	/**
	 * Picks the links whose id is believed.
	 *
	 * @param array<string, Link> $links   Links whose target is not at their saved address.
	 * @param Content             $content What they name.
	 * @return array<string, Link>
	 */
	private static function believed( array $links, Content $content ): array {
		$evidence = new Evidence( $content, new Shapes() );
		$proven   = array();
		$presumed = array();
		$unsure   = array();
		foreach ( $links as $key => $link ) {
			$query = $link->query();
			if ( ! $link->is_plain() && ( isset( $query['p'] ) || isset( $query['page_id'] ) ) ) {
				// WordPress goes by such an id, whatever the path.
				continue;
			}
			if ( $evidence->proves( $link ) ) {
				$proven[ $key ] = $link;
			} elseif ( $link->is_plain() ? '' === $link->name_in_query() : Shapes::is_other_view( $link->path() ) ) {
				continue;
			} elseif ( Link::CONTROL === $link->origin ) {
				$presumed[ $key ] = $link;
			} elseif ( Link::EITHER === $link->origin || ! $content->find( $link ) ) {
				// Deleted content leaves no record. Its link is never changed, but the author is told.
				$unsure[ $key ] = $link;
			}
		}

		$rivals = new Rivals( $proven + $presumed + $unsure, $unsure );
		$unsure = array_filter( $unsure, static fn ( Link $link ): bool => $evidence->suggests( $link, $rivals ) );
		return array_filter( $proven + $presumed + $unsure, static fn ( Link $link ): bool => ! $rivals->claim( $link ) );
	}
}
