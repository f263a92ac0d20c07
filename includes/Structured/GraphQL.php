<?php
/**
 * Blocks over WPGraphQL.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Structured;

use Ashlar\Feature;
use WP_Block_Type_Registry;
use WP_Error;

/**
 * Adds the field `ashlarBlocks` to content types. Nothing here runs without WPGraphQL.
 */
final class GraphQL implements Feature {

	private const BLOCK = 'AshlarBlock';
	private const OTHER = 'AshlarUnregisteredBlock';

	/**
	 * Adds the hooks.
	 */
	public static function add_hooks(): void {
		add_action( 'graphql_register_types', self::register( ... ) );
	}

	/**
	 * Names the type of each registered block: core/list-item is AshlarCoreListItemBlock.
	 *
	 * @return array<string, string> By block.
	 */
	private static function type_names(): array {
		$blocks = array_keys( WP_Block_Type_Registry::get_instance()->get_all_registered() );
		$names  = array_map( static fn ( string $name ): string => 'Ashlar' . str_replace( array( '/', '-' ), '', ucwords( $name, '/-' ) ) . 'Block', $blocks );
		// Of two blocks that would share a name, such as a/b-c and a-b/c, the second has none.
		return array_unique( array_combine( $blocks, $names ) );
	}

	/**
	 * Registers the types and the field.
	 *
	 * @param \WPGraphQL\Registry\TypeRegistry $registry WPGraphQL's types.
	 */
	private static function register( \WPGraphQL\Registry\TypeRegistry $registry ): void {
		$list   = static fn ( string $type ): array => array( 'list_of' => array( 'non_null' => $type ) );
		$fields = static fn ( array $types ): array => array_map( static fn ( string|array $type ): array => array( 'type' => $type ), $types );
		$size   = array_fill_keys( array( 'width', 'height' ), 'Int' ) + array( 'url' => 'String' );
		$names  = self::type_names();

		register_graphql_scalar( 'AshlarJson', array( 'serialize' => static fn ( mixed $value ): mixed => $value ) );
		register_graphql_object_type( 'AshlarMediaSize', array( 'fields' => $fields( $size + array( 'name' => 'String' ) ) ) );
		$media          = $size + array_fill_keys( array( 'alt', 'type' ), 'String' );
		$media['id']    = 'Int';
		$media['sizes'] = $list( 'AshlarMediaSize' );
		register_graphql_object_type( 'AshlarMedia', array( 'fields' => $fields( $media ) ) );

		$block = $fields(
			array(
				'name'       => array( 'non_null' => 'String' ),
				'markup'     => array( 'non_null' => 'String' ),
				'media'      => $list( 'AshlarMedia' ),
				'children'   => $list( self::BLOCK ),
				'unreadable' => 'AshlarJson',
				'attributes' => 'AshlarJson',
				'attribute'  => 'AshlarJson',
			)
		);

		$block['attributes']['resolve'] = static fn ( array $source ): object => (object) $source['attributes'];
		$block['attribute']['resolve']  = static fn ( array $source, array $args ): mixed => $source['attributes'][ $args['key'] ] ?? null;
		$block['attribute']['args']     = $fields( array( 'key' => array( 'non_null' => 'String' ) ) );
		register_graphql_interface_type(
			self::BLOCK,
			array(
				'fields'      => $block,
				'resolveType' => static fn ( array $source ): mixed => $registry->get_type( $names[ $source['name'] ] ?? self::OTHER ),
			)
		);
		foreach ( array( ...array_values( $names ), self::OTHER ) as $name ) {
			// Nothing else refers to these types, so they would be left out of the schema.
			register_graphql_object_type(
				$name,
				array(
					'interfaces'      => array( self::BLOCK ),
					'fields'          => $block,
					'eagerlyLoadType' => true,
				)
			);
		}

		register_graphql_field(
			'ContentNode',
			'ashlarBlocks',
			array(
				'type'        => $list( self::BLOCK ),
				'description' => __( 'The content as blocks.', 'ashlar-blocks' ),
				'args'        => $fields( array_fill_keys( array( 'aggregated', 'ignored' ), $list( 'String' ) ) ),
				'resolve'     => self::resolve( ... ),
			)
		);
	}

	/**
	 * Resolves the field. Content that the user may not read is null, as its other fields are.
	 *
	 * @param \WPGraphQL\Model\Post $post WPGraphQL's model of the post.
	 * @param array<mixed>          $args The field's arguments.
	 * @return list<array<string, mixed>>|null
	 * @throws \GraphQL\Error\UserError If the content is past the reader's limits, or part of it is hidden.
	 */
	private static function resolve( \WPGraphQL\Model\Post $post, array $args ): ?array {
		// phpcs:disable WordPress.NamingConventions.ValidVariableName -- WPGraphQL's names.
		// A restricted model still gives its id.
		$blocks = $post->isRestricted ? null : Blocks::of( (int) $post->databaseId, $args, '', true );
		// phpcs:enable
		if ( $blocks instanceof WP_Error && in_array( $blocks->get_error_code(), array( 'ashlar_too_complex', 'ashlar_withheld' ), true ) ) {
			throw new \GraphQL\Error\UserError( esc_html( $blocks->get_error_message() ) );
		}
		return $blocks instanceof WP_Error ? null : $blocks;
	}
}
