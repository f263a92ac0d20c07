<?php
/**
 * Blocks described as data.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Structured;

use Ashlar\Blocks\Registry;
use Ashlar\Limits\Budget;
use Ashlar\Links\BlockLinks;
use Ashlar\Links\Markup;
use Ashlar\Markup\Cleaning;
use Ashlar\Reader\Node;
use Ashlar\Reader\Tree;
use WP_Block;
use WP_Block_Type_Registry;
use WP_Post;

/**
 * Gives each block's attributes, markup, media and children.
 */
final class Description {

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
	 * Prepares to describe a post.
	 *
	 * @param WP_Post      $post    The post.
	 * @param Node[]       $tree    Its blocks.
	 * @param array<mixed> $options `ignored` and `aggregated`.
	 */
	public static function prepare( WP_Post $post, array $tree, array $options ): self {
		// Links and attachments are loaded for all blocks at once.
		$blocks = array_map( static fn ( Node $node ): array => $node->current(), Tree::flatten( $tree ) );
		$links  = Markup::changes( BlockLinks::among( $blocks ), true, $post );
		$names  = static fn ( string $option ): array => array_map( strval( ... ), wp_parse_list( $options[ $option ] ?? array() ) );
		return new self( array( 'core/block', ...$names( 'ignored' ) ), $names( 'aggregated' ), $links, new Media( $blocks ) );
	}

	/**
	 * Gives a block's own saved HTML, with fresh links and without what never reaches the page.
	 *
	 * @param Node $node The block.
	 */
	public function saved( Node $node ): string {
		Budget::check( 4 * strlen( $node->current()['innerHTML'] ) );
		// Its blocks' places are kept, so that the texts around them stay apart.
		return self::cleaned( $node, Markup::apply( implode( "\n", BlockLinks::apply( $node->current(), $this->links )['innerContent'] ), $this->links ) );
	}

	/**
	 * Describes neighbors.
	 *
	 * @param Node[] $nodes The blocks.
	 * @return list<array<string, mixed>>
	 */
	public function level( array $nodes ): array {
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
		foreach ( array_filter( $nodes, static fn ( Node $node ): bool => $node->is_visible() ) as $node ) {
			array_push( $kept, ...in_array( $node->name, $this->ignored, true ) ? $this->kept( $node->children ) : array( $node ) );
		}
		return $kept;
	}

	/**
	 * Describes one block.
	 *
	 * @param Node $node The block.
	 * @return array<string, mixed>
	 */
	private function described( Node $node ): array {
		Budget::check( 4 * strlen( $node->current()['innerHTML'] ) );
		$block              = BlockLinks::apply( $node->current(), $this->links );
		$block['innerHTML'] = Markup::apply( self::own_html( $node, $block['innerHTML'] ), $this->links );
		$read               = ( new Node( $node->name, $block, array(), $node->overrides ) )->attributes();
		$schemas            = WP_Block_Type_Registry::get_instance()->get_registered( $node->name )->attributes ?? array();
		$local              = array_filter( $schemas, static fn ( array $schema ): bool => 'local' === ( $schema['role'] ?? $schema['__experimentalRole'] ?? null ) );
		$withheld           = array_fill_keys( (array) $node->withheld, __( 'The block does not show it to this reader.', 'ashlar-blocks' ) );
		$attributes         = array_diff_key( $read->values, $local, $withheld );
		$markup             = trim( self::cleaned( $node, $block['innerHTML'] ) );

		return array(
			'name'       => $node->name,
			'attributes' => $attributes,
			'markup'     => $markup,
			'media'      => $this->media->in( $markup, $attributes ),
			'children'   => $this->level( $node->children ),
		) + array_filter( array( 'unreadable' => array_diff_key( $read->unreadable + $withheld, $local ) ) );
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
		if ( ! $node->is_visible() ) {
			return '';
		}
		Budget::check( 4 * strlen( $node->current()['innerHTML'] ) );
		$children = $this->each_full_html( $node->children );
		$html     = '';
		$next     = 0;
		foreach ( BlockLinks::apply( $node->current(), $this->links )['innerContent'] as $chunk ) {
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
