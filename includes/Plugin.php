<?php
/**
 * The plugin's features.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar;

/**
 * Starts every feature. Starting only adds hooks, so a page that uses nothing of ours pays nothing.
 */
final class Plugin {

	/**
	 * Adds each feature's hooks.
	 */
	public static function start(): void {
		require_once __DIR__ . '/functions.php';

		Blocks\Assets::add_hooks();
		Blocks\EditorStyles::add_hooks();
		Blocks\Excerpts::add_hooks();
		Blocks\Registry::add_hooks();
		Blocks\StylesOnDemand::add_hooks();
		Buttons\ButtonShortcode::add_hooks();
		Buttons\TableButtons::add_hooks();
		Callout\Callout::add_hooks();
		Extensions\BlockControls::add_hooks();
		Extensions\BlockStyles::add_hooks();
		Extensions\CoreTable::add_hooks();
		Extensions\Extensions::add_hooks();
		FeatureList\FeatureList::add_hooks();
		Files\FilesBlock::add_hooks();
		Files\FilesShortcode::add_hooks();
		Links\FreshLinks::add_hooks();
		Links\LinksRoute::add_hooks();
		Links\Recorder::add_hooks();
		Map\GeocodeRoute::add_hooks();
		Map\MapBlock::add_hooks();
		Map\MapShortcode::add_hooks();
		Markup\Cleaning::add_hooks();
		Patterns\Patterns::add_hooks();
		Rules\Editor::add_hooks();
		Rules\Enforcement::add_hooks();
		Rules\Notices::add_hooks();
		Settings\HiddenBlocks::add_hooks();
		Settings\Screen::add_hooks();
		Settings\Settings::add_hooks();
		Slider\Slider::add_hooks();
		Structured\BlocksRoute::add_hooks();
		Structured\GraphQL::add_hooks();
		Suggestions\SuggestionsRoute::add_hooks();
		Table\TableBlock::add_hooks();
	}
}
