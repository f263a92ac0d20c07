<?php
/**
 * The block's built-in checks, by their name in the settings.
 *
 * @package Ashlar
 */

declare( strict_types = 1 );

namespace Ashlar\Block\Table;

use Ashlar\Rules\Define;

defined( 'ABSPATH' ) || exit;

return array(
	'table' => array(
		Define::on( 'hasCaption', __( 'The table has no caption. One can be for screen readers only.', 'ashlar-blocks' ), 'rows.*.cells.*.content' ),
		Define::present( 'caption', __( 'The table has no caption. One can be for screen readers only.', 'ashlar-blocks' ), 'rows.*.cells.*.content', array( 'hasCaption', false ) ),
		Define::on( 'hasColumnHeaders', __( 'The table has no headers.', 'ashlar-blocks' ), 'rows.*.cells.*.content', array( 'hasRowHeaders', true ) ),
	),
);
