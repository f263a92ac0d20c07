<?php
/**
 * Keeping from a reader what the site keeps from them.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Disclosure;

use Ashlar\Blocks\Registry;
use Ashlar\Reader\Node;
use Ashlar\Reader\Tree;
use Closure;
use WP_Block_Type_Registry;
use WP_Post;

/**
 * Leaves out the blocks that were seen to be hidden. All that remains has to be in the rendered post.
 */
final class Gate {

	/**
	 * Core's blocks that show theirs once for each result, or only if there is none.
	 */
	private const TEMPLATES = '#^core/(post-template|term-template|query-no-results|query-pagination|comment|post-comments|navigation|page-list)#';

	/**
	 * How a block's text has to be found: after the text before it, anywhere, or anywhere if the block was rendered.
	 */
	private const IN_ORDER    = 0;
	private const ANYWHERE    = 1;
	private const IF_RENDERED = 2;

	/**
	 * Looks for saved HTML.
	 *
	 * @var Proof
	 */
	private Proof $proof;

	/**
	 * By block, what brings its saved HTML up to date when it is rendered.
	 *
	 * @var array<string, callable(string): string>
	 */
	private static array $updates = array();

	/**
	 * Sets up one run.
	 *
	 * @param Page    $page  The rendered post.
	 * @param Trace   $trace How it came about.
	 * @param Closure $saved Gives a block's own HTML, as the reader would get it.
	 * @phpstan-param Closure(Node): string $saved
	 */
	private function __construct( private readonly Page $page, private readonly Trace $trace, private readonly Closure $saved ) {
		$this->proof = new Proof( $page, $trace );
	}

	/**
	 * Tells of a block of ours that changes its own text on the page, which would be taken for hiding it.
	 *
	 * @param string                   $name   The block.
	 * @param callable(string): string $update Makes the change.
	 */
	public static function expect( string $name, callable $update ): void {
		self::$updates[ $name ] = $update;
	}

	/**
	 * Gives the blocks of a post that the current user may have. It throws `Withheld` where that is unclear.
	 *
	 * @param WP_Post $post     The post.
	 * @param Node[]  $tree     Its blocks.
	 * @param string  $password Its password, if the reader has given one.
	 * @param Closure $saved    Gives a block's own HTML, as the reader would get it.
	 * @phpstan-param Closure(Node): string $saved
	 * @return list<Node>
	 */
	public static function shown( WP_Post $post, array $tree, string $password, Closure $saved ): array {
		$trace = new Trace();
		$page  = new Page( $trace->watch( static fn (): string => Rendering::html( $post, Tree::flatten( $tree ), $password ) ) );
		$gate  = new self( $page, $trace, $saved );
		return $gate->pass( $tree, $gate->proof->is_in_place() ? self::IN_ORDER : self::ANYWHERE );
	}

	/**
	 * Gives the blocks that the reader may have.
	 *
	 * @param Node[] $nodes The blocks.
	 * @param int    $mode  How their text has to be found.
	 * @return list<Node>
	 * @throws Withheld If something else is missing from the page.
	 */
	private function pass( array $nodes, int $mode ): array {
		$passed = array();
		foreach ( $nodes as $node ) {
			$key    = Trace::key( $node->block );
			$output = $this->trace->output( $key );
			if ( ! $node->is_visible() || ( null === $output && self::IF_RENDERED === $mode ) ) {
				$passed[] = $node;
				continue;
			}

			$html        = ( self::$updates[ $node->name ] ?? strval( ... ) )( ( $this->saved )( $node ) );
			$is_template = (bool) preg_match( self::TEMPLATES, $node->name );
			if ( $this->trace->is_empty( $key ) && ( $output || 'core/block' !== $node->name ) ) {
				$has_content = $node->children || Proof::says_something( $node->current()['innerHTML'] );
				$is_hidden   = Trace::decides( $node->name ) || ( $has_content ? $output || ! $is_template : $output && ! Registry::is_ours( $node->name ) );
				$passed[]    = $is_hidden ? $node->without( true ) : $node;
				continue;
			}

			$inside = match ( true ) {
				$is_template && null !== $output => self::IF_RENDERED,
				'core/gallery' === $node->name => max( $mode, self::ANYWHERE ),
				default => $mode,
			};
			// A container's own text can stand before, between and after its blocks.
			if ( ! $this->is_shown( $node, $html, $output, self::IN_ORDER === $mode && ! $node->children ) ) {
				throw new Withheld();
			}
			$passed[] = $node->without( $this->unshown( $node ), $this->pass( $node->children, $inside ) );
		}
		return $passed;
	}

	/**
	 * Looks for a block's own content.
	 *
	 * @param Node             $node     The block.
	 * @param string           $html     Its HTML.
	 * @param string|bool|null $output   What the trace has of it.
	 * @param bool             $in_order Whether its text has to follow the last.
	 */
	private function is_shown( Node $node, string $html, string|bool|null $output, bool $in_order ): bool {
		foreach ( wp_array_slice_assoc( $node->overrides, array( 'content', 'text', 'caption', 'url' ) ) as $value ) {
			if ( ! $this->proof->has_value( $value, true ) ) {
				return false;
			}
		}

		$is_void    = '' === trim( $node->block['innerHTML'] );
		$is_pattern = 'core/block' === $node->name;
		return match ( true ) {
			// What is bound has another text than the one that is saved.
			is_string( $output ) && ( $is_void || $node->overrides || ( self::has_source( $node ) && ! $node->filled ) ) => $this->page->has_sign_of( $output ),
			// Nothing else tells whether its attributes are in the part that was cut off.
			$is_void => $is_pattern || ! $node->block['attrs'] || ! is_null( $output ),
			'' === trim( $html ) => $this->page->has_sign_of( Trace::mark( Trace::key( $node->block ) ) ),
			Proof::says_something( $html ) => $this->proof->has_html( $html, $in_order ),
			default => $this->proof->has_html( $html, false ) && $this->page->has_sign_of( $html ),
		};
	}

	/**
	 * Tells whether a block is bound to something other than a pattern's overrides.
	 *
	 * @param Node $node The block.
	 */
	private static function has_source( Node $node ): bool {
		$bindings = array_filter( (array) ( $node->block['attrs']['metadata']['bindings'] ?? array() ), 'is_array' );
		return (bool) array_diff( array_filter( array_column( $bindings, 'source' ), 'is_string' ), array( 'core/pattern-overrides' ) );
	}

	/**
	 * Lists the attributes whose text another plugin's block has chosen not to show.
	 *
	 * @param Node $node The block.
	 * @return list<string>
	 */
	private function unshown( Node $node ): array {
		$schemas = WP_Block_Type_Registry::get_instance()->get_registered( $node->name )->attributes ?? array();
		$names   = array();
		foreach ( Trace::decides( $node->name ) ? (array) $node->block['attrs'] : array() as $name => $value ) {
			$role = $schemas[ $name ]['role'] ?? null;
			if ( ! in_array( $name, array( 'className', 'style', 'metadata' ), true ) && ! $this->proof->has_value( $value, 'content' === $role ) ) {
				$names[] = (string) $name;
			}
		}
		return $names;
	}
}
