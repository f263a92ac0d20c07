<?php
/**
 * What stored links lead to today.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Links;

/**
 * Gives the verdict on links, once in a request. When it has to ask the database, it asks about the
 * links that are still to be rendered too.
 */
final class Resolver {

	/**
	 * How many links of one post are looked at. The rest are left as saved.
	 */
	public const MAX_LINKS = 10000;

	/**
	 * How many a request looks at in all.
	 */
	private const ALLOWANCE = 30000;

	/**
	 * What a trip to the database counts as at the least, so that links which come one by one end sooner.
	 */
	private const TRIP = 30;

	/**
	 * How much memory must be free for each link. The SQLite driver takes the most, as it parses a query in PHP.
	 */
	private const BYTES = 12 * 1024;

	/**
	 * Adds the hooks.
	 */
	public static function add_hooks(): void {
		foreach ( array( 'clean_post_cache', 'clean_term_cache', 'clean_user_cache', 'set_object_terms', 'update_option_page_on_front', 'update_option_show_on_front' ) as $change ) {
			add_action( $change, self::forget( ... ), 10, 0 );
		}
		add_action( 'updated_post_meta', static fn ( mixed $row, mixed $id, mixed $key ) => '_wp_attached_file' === $key ? self::forget() : null, 10, 3 );
	}

	/**
	 * Resolves links.
	 *
	 * @template Key of array-key
	 * @param array<Key, Link> $links The links.
	 * @return array<Key, Target> With the same keys.
	 */
	public static function resolve( array $links ): array {
		if ( ! $links ) {
			return array();
		}
		$keys   = array_map( static fn ( Link $link ): string => $link->key(), $links );
		$wanted = array_slice( array_combine( $keys, $links ), 0, self::MAX_LINKS );
		$known  = self::known();
		$new    = array_diff_key( $wanted, $known['targets'] );
		$room   = min( self::MAX_LINKS, Memo::left( 'links', self::ALLOWANCE ), intdiv( Memo::free_memory(), self::BYTES ) );

		if ( $new && $room > 0 ) {
			$new = array_slice( $new, 0, $room );
			foreach ( Upcoming::links() as $key => $link ) {
				if ( count( $new ) >= $room ) {
					break;
				}
				if ( ! isset( $known['targets'][ $key ] ) ) {
					$new[ $key ] = $link;
				}
			}
			// A full trip counts as the largest, or there would be many when memory is short.
			Memo::spend( 'links', count( $new ) < $room ? max( count( $new ), self::TRIP ) : self::MAX_LINKS );
			$known = self::learn( $known, $new );
		}

		$unseen = new Target( Target::FOREIGN );
		return array_map( static fn ( string $key ): Target => isset( $wanted[ $key ] ) ? $known['targets'][ $key ] ?? $unseen : $unseen, $keys );
	}

	/**
	 * Gives the addresses of translations, and loads those that the links still to be rendered will need.
	 *
	 * @param array<int|string, Link> $versions Links with a translation's id.
	 * @return array<int|string, string> With the same keys. A version that is not public has ''.
	 */
	public static function addresses( array $versions ): array {
		$known = self::known();
		$name  = static fn ( Link $link ): string => "$link->type $link->id";
		if ( array_filter( $versions, static fn ( Link $link ): bool => ! isset( $known['addresses'][ $name( $link ) ] ) ) ) {
			$all     = array( ...array_values( $versions ), ...array_filter( array_map( Translations::version( ... ), $known['recent'] ) ) );
			$content = new Content( $all );
			foreach ( $all as $link ) {
				$known['addresses'][ $name( $link ) ] = $content->address( $link );
			}
			$known['recent'] = array();
			Memo::set( 'verdicts', $known );
		}
		return array_map( static fn ( Link $link ): string => $known['addresses'][ $name( $link ) ], $versions );
	}

	/**
	 * Judges links, and keeps the verdicts.
	 *
	 * @param array<string, mixed> $known What is known.
	 * @param array<string, Link>  $links The links, by their key.
	 * @return array<string, mixed> What is known then.
	 */
	private static function learn( array $known, array $links ): array {
		$known['recent'] = array();
		foreach ( Verdicts::on( $links ) as $key => $target ) {
			$known['targets'][ $key ] = $target;
			if ( $target->url ) {
				// A block that has updated its own link hands it on with the new address.
				$known['targets'][ $links[ $key ]->with_url( $target->url )->key() ] ??= $target;
				$known['recent'][] = $links[ $key ];
			}
		}
		Memo::set( 'verdicts', $known );
		return $known;
	}

	/**
	 * Gives what is known, unless addresses have come to be built in another way. A job on the command line starts afresh before it fills the memory.
	 *
	 * @return array<string, mixed>
	 */
	private static function known(): array {
		$known    = Memo::get( 'verdicts' );
		$settings = array( home_url(), get_locale(), get_option( 'permalink_structure' ) );
		return ( $known['settings'] ?? null ) === $settings && count( $known['targets'] ) <= 2 * self::ALLOWANCE ? $known : array(
			'settings'  => $settings,
			'targets'   => array(),
			'addresses' => array(),
			'recent'    => array(),
		);
	}

	/**
	 * Forgets all verdicts, as any change of content can overturn one.
	 */
	private static function forget(): void {
		Memo::set( 'verdicts', array() );
	}
}
