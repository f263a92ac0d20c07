<?php
/**
 * A post's blocks as data.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Structured;

use Ashlar\Blocks\Registry;
use Ashlar\Limits\Budget;
use Ashlar\Limits\TooComplex;
use Ashlar\Links\BlockLinks;
use Ashlar\Links\Markup;
use Ashlar\Markup\Cleaning;
use Ashlar\Reader\Node;
use Ashlar\Reader\Tree;
use WP_Block;
use WP_Block_Type_Registry;
use WP_Error;
use WP_Post;

/**
 * The code behind ashlar_get_blocks(), the REST route and the GraphQL field.
 */
final class Blocks {

	/**
	 * Sets up one run.
	 *
	 * @param string[]                  $ignored    Types that are replaced by their children.
	 * @param string[]                  $aggregated Types whose runs are joined.
	 * @param array<int|string, string> $links      The links' new addresses.
	 * @param Media                     $media      The attachments.
	 */
	private function __construct( private readonly array $ignored, private readonly array $aggregated, private readonly array $links, private readonly Media $media ) {}

	/**
	 * Gives a post's blocks.
	 *
	 * @param int|WP_Post  $post     The post.
	 * @param array<mixed> $options  `ignored` and `aggregated`.
	 * @param string       $password The post's password, if the reader has given one.
	 * @return list<array<string, mixed>>|WP_Error
	 */
	public static function of( int|WP_Post $post, array $options, string $password = '' ): array|WP_Error {
		$post = $post ? get_post( $post ) : null;
		if ( ! $post || ! ( post_type_supports( $post->post_type, 'editor' ) || 'revision' === $post->post_type ) ) {
			return self::not_found();
		}
		$is_readable = 'publish' === $post->post_status || is_post_publicly_viewable( $post ) || current_user_can( 'read_post', $post->ID );
		$is_locked   = post_password_required( $post ) && ! hash_equals( $post->post_password, $password ) && ! current_user_can( 'edit_post', $post->ID );
		if ( ! $is_readable || $is_locked ) {
			return new WP_Error( 'rest_forbidden', __( 'You may not read this post, or it needs its password.', 'ashlar-blocks' ), array( 'status' => rest_authorization_required_code() ) );
		}

		try {
			$blocks = Budget::run( static fn (): array => self::read( $post, $options ) );
			// JSON is written into a string that is copied as it grows.
			Budget::check( 2 * self::json_size( $blocks ) );
			return $blocks;
		} catch ( TooComplex $error ) {
			return new WP_Error( 'ashlar_too_complex', $error->reason(), array( 'status' => 422 ) );
		}
	}

	/**
	 * Reads a post's blocks.
	 *
	 * @param WP_Post      $post    The post.
	 * @param array<mixed> $options `ignored` and `aggregated`.
	 * @return list<array<string, mixed>>
	 */
	private static function read( WP_Post $post, array $options ): array {
		$tree = Tree::parse( $post->post_content, $post->ID );

		// Links and attachments are loaded for all blocks at once.
		$blocks = array_column( Tree::flatten( $tree, 'children' ), 'block' );
		$links  = Markup::changes( array_merge( ...array_map( BlockLinks::all( ... ), $blocks ) ) );
		$names  = static fn ( string $option ): array => array_map( strval( ... ), wp_parse_list( $options[ $option ] ?? array() ) );
		return ( new self( array( 'core/block', ...$names( 'ignored' ) ), $names( 'aggregated' ), $links, new Media( $blocks ) ) )->level( $tree );
	}

	/**
	 * Gives about the most bytes that a value takes as JSON.
	 *
	 * @param mixed $value The value.
	 */
	private static function json_size( mixed $value ): int {
		if ( ! is_array( $value ) ) {
			return is_string( $value ) ? 2 + strlen( $value ) + preg_match_all( '#["/\\\\]#', $value ) + 8 * preg_match_all( '/[\x00-\x1f\xc0-\xff]/', $value ) : 24;
		}
		$size = 2;
		foreach ( $value as $key => $item ) {
			$size += strlen( (string) $key ) + 4 + self::json_size( $item );
		}
		return $size;
	}

	/**
	 * Gives the error for a post that does not exist, or has no content to show.
	 */
	public static function not_found(): WP_Error {
		return new WP_Error( 'rest_post_invalid_id', __( 'There is no such post.', 'ashlar-blocks' ), array( 'status' => 404 ) );
	}

	/**
	 * Describes neighbors.
	 *
	 * @param Node[] $nodes The blocks.
	 * @return list<array<string, mixed>>
	 */
	private function level( array $nodes ): array {
		$result = array();
		$run    = array();
		foreach ( array( ...$this->kept( $nodes ), null ) as $node ) {
			if ( $node && in_array( $node->name, $this->aggregated, true ) ) {
				$run[] = $node;
				continue;
			}
			if ( $run ) {
				$result[] = $this->joined( $run );
				$run      = array();
			}
			if ( $node ) {
				$result[] = $this->described( $node );
			}
		}
		return $result;
	}

	/**
	 * Replaces ignored blocks and synced patterns by their children, and drops those hidden from the page.
	 *
	 * @param Node[] $nodes The blocks.
	 * @return list<Node>
	 */
	private function kept( array $nodes ): array {
		$kept = array();
		foreach ( array_filter( $nodes, self::is_visible( ... ) ) as $node ) {
			array_push( $kept, ...in_array( $node->name, $this->ignored, true ) ? $this->kept( $node->children ) : array( $node ) );
		}
		return $kept;
	}

	/**
	 * Tells whether the author has left a block on the page.
	 *
	 * @param Node $node The block.
	 */
	private static function is_visible( Node $node ): bool {
		return false !== ( $node->block['attrs']['metadata']['blockVisibility'] ?? null );
	}

	/**
	 * Describes one block.
	 *
	 * @param Node $node The block.
	 * @return array<string, mixed>
	 */
	private function described( Node $node ): array {
		Budget::check( 4 * strlen( $node->block['innerHTML'] ) );
		$block              = BlockLinks::apply( $node->block, $this->links );
		$block['innerHTML'] = Markup::apply( self::own_html( $node, $block['innerHTML'] ), $this->links );
		$read               = ( new Node( $node->name, $block, array(), $node->overrides ) )->attributes();
		$schemas            = WP_Block_Type_Registry::get_instance()->get_registered( $node->name )->attributes ?? array();
		$local              = array_filter( $schemas, static fn ( array $schema ): bool => 'local' === ( $schema['role'] ?? $schema['__experimentalRole'] ?? null ) );
		$attributes         = array_diff_key( $read->values, $local );
		$markup             = trim( self::cleaned( $node, $block['innerHTML'] ) );

		return array(
			'name'       => $node->name,
			'attributes' => $attributes,
			'markup'     => $markup,
			'media'      => $this->media->in( $markup, $attributes ),
			'children'   => $this->level( $node->children ),
		) + array_filter( array( 'unreadable' => array_diff_key( $read->unreadable, $local ) ) );
	}

	/**
	 * Describes a run of blocks as one paragraph.
	 *
	 * @param Node[] $run The blocks.
	 * @return array<string, mixed>
	 */
	private function joined( array $run ): array {
		$markup = Markup::apply( implode( "\n", $this->each_full_html( $run ) ), $this->links );
		return array(
			'name'       => 'core/paragraph',
			'attributes' => array(),
			'markup'     => $markup,
			'media'      => $this->media->in( $markup, array() ),
			'children'   => array(),
		);
	}

	/**
	 * Gives the full HTML of blocks, if there is room to join it.
	 *
	 * @param Node[] $nodes The blocks.
	 * @return string[]
	 */
	private function each_full_html( array $nodes ): array {
		$parts = array_map( $this->full_html( ... ), $nodes );
		Budget::check( 4 * array_sum( array_map( 'strlen', $parts ) ) );
		return $parts;
	}

	/**
	 * Gives a block's HTML with that of all blocks inside it.
	 *
	 * @param Node $node The block.
	 */
	private function full_html( Node $node ): string {
		if ( ! self::is_visible( $node ) ) {
			return '';
		}
		Budget::check( 4 * strlen( $node->block['innerHTML'] ) );
		$children = $this->each_full_html( $node->children );
		$html     = '';
		$next     = 0;
		foreach ( BlockLinks::apply( $node->block, $this->links )['innerContent'] as $chunk ) {
			$html .= $chunk ?? $children[ $next++ ] ?? '';
		}
		// A synced pattern has no places of its own for its blocks.
		return trim( self::cleaned( $node, self::own_html( $node, $html ) ) . implode( "\n", array_slice( $children, $next ) ) );
	}

	/**
	 * Gives saved HTML or, where a synced pattern's use replaces some of it, what core makes of that.
	 *
	 * @param Node   $node  The block.
	 * @param string $saved Its saved HTML.
	 */
	private static function own_html( Node $node, string $saved ): string {
		return $node->overrides && ! $node->children ? ( new WP_Block( $node->block, array( 'pattern/overrides' => array( $node->block['attrs']['metadata']['name'] => $node->overrides ) ) ) )->render() : $saved;
	}

	/**
	 * Takes out of our blocks what the page does not have either.
	 *
	 * @param Node   $node The block.
	 * @param string $html Its HTML.
	 */
	private static function cleaned( Node $node, string $html ): string {
		return Registry::is_ours( $node->name ) ? Cleaning::clean( $html ) : $html;
	}
}
