<?php
/**
 * Answers core's link previews, which on an offline site would fail, often during the next test.
 *
 * @package Ashlar
 */

add_filter(
	'rest_pre_dispatch',
	static fn ( $result, $server, $request ) => '/wp-block-editor/v1/url-details' === $request->get_route() ? array( 'title' => '' ) : $result,
	10,
	3
);
