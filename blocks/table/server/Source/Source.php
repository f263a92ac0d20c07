<?php
/**
 * Where a table’s cells come from.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Block\Table\Source;

/**
 * The block's attribute `source`, checked. Mirrors blocks/table/source/types.ts.
 */
final class Source {

	/**
	 * The most bytes in a file. Its cells have to fit in one database query, and in every request that shows them.
	 */
	public const MAX_BYTES = 2 * MB_IN_BYTES;

	private const INTERVALS = array(
		'hourly' => HOUR_IN_SECONDS,
		'daily'  => DAY_IN_SECONDS,
		'weekly' => WEEK_IN_SECONDS,
	);

	/**
	 * Describes a source.
	 *
	 * @param int    $attachment The file in the media library, or 0.
	 * @param string $url        Otherwise, the address.
	 * @param string $encoding   The file's encoding.
	 * @param string $separator  Its separator, or `none`.
	 * @param bool   $has_title  Whether it starts with a title.
	 * @param int    $interval   The seconds between two readings.
	 * @param string $version    The version of the data in the post's snapshot.
	 * @param int    $time       When that was read.
	 */
	private function __construct(
		public readonly int $attachment,
		public readonly string $url,
		public readonly string $encoding,
		public readonly string $separator,
		public readonly bool $has_title,
		public readonly int $interval,
		public readonly string $version,
		public readonly int $time,
	) {}

	/**
	 * Reads the attribute.
	 *
	 * @param mixed $value Anything that a block comment can hold.
	 * @return self|null Null unless it names a file or an address.
	 */
	public static function from( mixed $value ): ?self {
		if ( ! is_array( $value ) ) {
			return null;
		}
		$text       = static fn ( string $name, int $longest ): string => is_string( $value[ $name ] ?? null ) && strlen( $value[ $name ] ) <= $longest ? $value[ $name ] : '';
		$number     = static fn ( string $name ): int => is_int( $value[ $name ] ?? null ) ? max( 0, $value[ $name ] ) : 0;
		$attachment = $number( 'attachment' );
		// WordPress writes `&amp;` into an Author's block comment.
		$url = $attachment ? '' : str_replace( '&amp;', '&', $text( 'url', 4000 ) );
		if ( ! $attachment && '' === $url ) {
			return null;
		}
		return new self(
			$attachment,
			$url,
			preg_match( '/^[a-z][\w-]*$/D', $text( 'encoding', 20 ) ) ? $value['encoding'] : 'utf-8',
			in_array( $text( 'separator', 4 ), array( ';', "\t", '|', 'none' ), true ) ? $value['separator'] : ',',
			true === ( $value['hasTitle'] ?? null ),
			self::INTERVALS[ $text( 'interval', 10 ) ] ?? DAY_IN_SECONDS,
			$text( 'version', 32 ),
			$number( 'time' )
		);
	}

	/**
	 * Gives all that decides which cells are read, as the attribute has it.
	 *
	 * @return array<string, int|string|bool>
	 */
	public function definition(): array {
		return array(
			'attachment' => $this->attachment,
			'url'        => str_replace( '&', '&amp;', $this->url ),
			'encoding'   => $this->encoding,
			'separator'  => $this->separator,
			'hasTitle'   => $this->has_title,
		);
	}

	/**
	 * Names its copy. Tables that read the same file in the same way share one.
	 */
	public function key(): string {
		return substr( hash( 'sha256', implode( "\n", $this->definition() ) ), 0, 32 );
	}

	/**
	 * Tells whether users may all read it. An address is open to every author, since its host is checked at each fetch.
	 *
	 * @param int ...$users The users.
	 */
	public function is_open_to( int ...$users ): bool {
		return ! $this->attachment || ( Library::has( $this->attachment ) && ! array_filter( $users, fn ( int $user ): bool => ! Library::is_open_to( $this->attachment, $user ) ) );
	}

	/**
	 * Gets the file. It throws a `Failure` if it cannot.
	 */
	public function bytes(): string {
		return $this->attachment ? Library::read( $this->attachment ) : Download::get( $this->url );
	}
}
