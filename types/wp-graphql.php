<?php
/**
 * The part of WPGraphQL's API that we call. For PHPStan.
 *
 * @package Ashlar
 */

// phpcs:ignoreFile -- Another plugin's names, without bodies.

namespace {
	/** @param array<mixed> $config */
	function register_graphql_scalar( string $name, array $config ): void {}

	/** @param array<mixed> $config */
	function register_graphql_object_type( string $name, array $config ): void {}

	/** @param array<mixed> $config */
	function register_graphql_interface_type( string $name, array $config ): void {}

	/** @param array<mixed> $config */
	function register_graphql_field( string $type, string $name, array $config ): void {}
}

namespace WPGraphQL\Registry {
	class TypeRegistry {
		public function get_type( string $name ): mixed {}
	}
}

namespace WPGraphQL\Model {
	class Post {
		public ?int $databaseId;
		public ?bool $isRestricted;
	}
}

namespace GraphQL\Error {
	class UserError extends \RuntimeException {}
}
