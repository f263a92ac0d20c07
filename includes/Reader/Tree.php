<?php
/**
 * A post's blocks, with synced patterns expanded.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Reader;

use Ashlar\Bindings\Outline;
use Ashlar\Bindings\Sources;
use Ashlar\Blocks\Registry;
use Ashlar\Limits\Budget;
use Ashlar\Limits\TooComplex;
use WP_Post;

/**
 * Builds the tree that the editor shows.
 */
final class Tree {

	public const MAX_DEPTH = 64;

	/**
	 * Core's blocks whose content shows the fields of many posts or terms in turn.
	 */
	private const LOOPS = array( 'core/post-template', 'core/term-template', 'core/comment-template' );

	/**
	 * A few patterns that each include the next several times would otherwise fill the memory.
	 */
	public const MAX_BLOCKS = 50000;

	/**
	 * Room for the largest table with a link, bold and italic in each cell, twice over.
	 */
	public const MAX_TAGS = 1000000;

	/**
	 * How many tags there are so far.
	 *
	 * @var int
	 */
	private int $tags = 0;

	/**
	 * How many blocks there are so far.
	 *
	 * @var int
	 */
	private int $count = 0;

	/**
	 * The blocks of each pattern that has been read.
	 *
	 * @var array<int, array<array<string, mixed>>>
	 */
	private array $patterns = array();

	/**
	 * By block, what gives it as the page has it.
	 *
	 * @var array<string, callable(array<string, mixed>, int): ?array<string, mixed>>
	 */
	private static array $updates = array();

	/**
	 * Sets up one run.
	 *
	 * @param WP_Post|null $shown The post, if it is read as it is shown and not as it is saved.
	 */
	private function __construct( private readonly ?WP_Post $shown ) {}

	/**
	 * Tells of a block of ours whose content on the page can be newer than what is saved.
	 *
	 * @param string   $name   The block.
	 * @param callable $update Takes the parsed block and the post's id, and gives the block, or null to leave it.
	 * @phpstan-param callable(array<string, mixed>, int): ?array<string, mixed> $update
	 */
	public static function update( string $name, callable $update ): void {
		self::$updates[ $name ] = $update;
	}

	/**
	 * Parses content.
	 *
	 * @param string       $content Saved markup.
	 * @param int          $post_id The post that it belongs to, which as a pattern cannot include itself.
	 * @param WP_Post|null $fields The post whose fields our bound blocks show. Without one, only overrides fill them.
	 * @return list<Node>
	 */
	public static function parse( string $content, int $post_id = 0, ?WP_Post $fields = null ): array {
		return ( new self( $fields ) )->nodes( self::blocks( $content ), 1, array( $post_id ), array(), $fields );
	}

	/**
	 * Runs core's parser, which cannot be stopped, if there is room for all that it will make.
	 *
	 * @param string $content Saved markup.
	 * @return array<array<string, mixed>>
	 */
	public static function blocks( string $content ): array {
		$blocks = (int) preg_match_all( '/<!--\s+wp:/', $content );
		self::limit_blocks( $blocks );
		// A block and the space after it are several arrays, and so is each object and list in its comment.
		$arrays = 4 * $blocks + substr_count( $content, '{' ) + substr_count( $content, '[' );
		Budget::check( 400 * $arrays + 64 * substr_count( $content, ',' ) + 3 * strlen( $content ) );
		return parse_blocks( $content );
	}

	/**
	 * Lists blocks and all blocks inside them, level by level.
	 *
	 * @param Node[] $nodes The blocks.
	 * @return list<Node>
	 */
	public static function flatten( array $nodes ): array {
		$all = array();
		for ( $level = $nodes; $level; $level = array_merge( ...array_column( $level, 'children' ) ) ) {
			$all[] = array_values( $level );
		}
		return array_merge( ...$all );
	}

	/**
	 * Builds one level.
	 *
	 * @param array<array<string, mixed>> $blocks    Parsed blocks.
	 * @param int                         $depth     Their depth.
	 * @param int[]                       $inside    The patterns around them.
	 * @param array<mixed>                $overrides What the nearest of those replaces, by block name.
	 * @param WP_Post|null                $fields The post whose fields they show.
	 * @return list<Node>
	 */
	private function nodes( array $blocks, int $depth, array $inside, array $overrides, ?WP_Post $fields ): array {
		$nodes = array();
		foreach ( $blocks as $block ) {
			if ( null === $block['blockName'] && '' === trim( $block['innerHTML'] ) ) {
				continue;
			}
			$this->count( $block, $depth );

			$ref      = 'core/block' === $block['blockName'] && is_numeric( $block['attrs']['ref'] ?? null ) ? (int) $block['attrs']['ref'] : 0;
			$children = $ref
				? $this->nodes( in_array( $ref, $inside, true ) ? array() : $this->pattern( $ref ), $depth + 1, array( ...$inside, $ref ), (array) ( $block['attrs']['content'] ?? array() ), $fields )
				: $this->nodes( $block['innerBlocks'], $depth + 1, $inside, $overrides, in_array( $block['blockName'], self::LOOPS, true ) ? null : $fields );
			$nodes[]  = $this->node( $block, $children, self::overrides_for( $block, $overrides ), $fields );
		}
		return $nodes;
	}

	/**
	 * Describes a block, and fills one of ours with what it is bound to.
	 *
	 * @param array<string, mixed> $block     The parsed block.
	 * @param Node[]               $children  The blocks inside it.
	 * @param array<string, mixed> $overrides Those that it allows.
	 * @param WP_Post|null         $fields    The post whose fields it shows, if they are wanted.
	 * @phpstan-param list<Node> $children
	 */
	private function node( array $block, array $children, array $overrides, ?WP_Post $fields ): Node {
		$name = $block['blockName'] ?? 'core/freeform';
		if ( ! Registry::is_ours( $name ) ) {
			return new Node( $name, $block, $children, $overrides );
		}
		if ( $this->shown && isset( self::$updates[ $name ] ) ) {
			return new Node( $name, $block, $children, array(), array(), self::$updates[ $name ]( $block, $this->shown->ID ) );
		}
		$values = Sources::values( $block, $overrides, $fields );
		return new Node( $name, $block, $children, array(), array(), $values ? Outline::of( $name )?->fill( $block, $values ) : null );
	}

	/**
	 * Counts a block against the limits.
	 *
	 * @param array<string, mixed> $block The parsed block.
	 * @param int                  $depth Its depth.
	 * @throws TooComplex Past any of them.
	 */
	private function count( array $block, int $depth ): void {
		if ( $depth > self::MAX_DEPTH ) {
			/* translators: %d: a number of levels. */
			throw new TooComplex( esc_html( sprintf( __( 'Blocks are nested more than %d levels deep.', 'ashlar-blocks' ), self::MAX_DEPTH ) ) );
		}
		self::limit_blocks( ++$this->count );
		$this->tags += substr_count( $block['innerHTML'], '<' );
		if ( $this->tags > self::MAX_TAGS ) {
			/* translators: %s: a number of HTML tags. */
			throw new TooComplex( esc_html( sprintf( __( 'With its synced patterns the content has more than %s HTML tags.', 'ashlar-blocks' ), number_format_i18n( self::MAX_TAGS ) ) ) );
		}
		Budget::check();
	}

	/**
	 * Holds the number of blocks to its limit.
	 *
	 * @param int $count The number.
	 * @throws TooComplex Past it.
	 */
	private static function limit_blocks( int $count ): void {
		if ( $count > self::MAX_BLOCKS ) {
			/* translators: %s: a number of blocks. */
			throw new TooComplex( esc_html( sprintf( __( 'With its synced patterns the content has more than %s blocks.', 'ashlar-blocks' ), number_format_i18n( self::MAX_BLOCKS ) ) ) );
		}
	}

	/**
	 * Reads a synced pattern, if core would show it: published, and without a password.
	 *
	 * @param int $id The pattern.
	 * @return array<array<string, mixed>>
	 */
	private function pattern( int $id ): array {
		if ( ! isset( $this->patterns[ $id ] ) ) {
			$post                  = get_post( $id );
			$is_shown              = $post && 'wp_block' === $post->post_type && 'publish' === $post->post_status && '' === $post->post_password;
			$this->patterns[ $id ] = $is_shown ? self::blocks( $post->post_content ) : array();
		}
		return $this->patterns[ $id ];
	}

	/**
	 * Picks the overrides that a block allows.
	 *
	 * @param array<string, mixed> $block     The parsed block.
	 * @param array<mixed>         $overrides The pattern's, by block name.
	 * @return array<string, mixed>
	 */
	private static function overrides_for( array $block, array $overrides ): array {
		$metadata = (array) ( $block['attrs']['metadata'] ?? array() );
		$own      = is_string( $metadata['name'] ?? null ) ? (array) ( $overrides[ $metadata['name'] ] ?? array() ) : array();
		$bindings = (array) ( $metadata['bindings'] ?? array() );
		return array_filter(
			$own,
			static fn ( int|string $name ): bool => is_string( $name ) && 'core/pattern-overrides' === ( $bindings[ $name ]['source'] ?? $bindings['__default']['source'] ?? null ),
			ARRAY_FILTER_USE_KEY
		);
	}
}
