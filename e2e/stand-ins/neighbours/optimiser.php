<?php
/**
 * The worst that script optimisers do. Every enqueued file runs as a classic script, as it would in a joined one.
 * Each inline script that does not ask to be left alone is delayed for good.
 */

add_filter( 'script_loader_tag', static fn( string $tag ): string => (string) preg_replace( '/\stype=(["\'])module\1/', '', $tag ), PHP_INT_MAX );

add_action(
	'template_redirect',
	static fn() => ob_start(
		static fn( string $html ): string => (string) preg_replace( '#<script(?![^>]*(?:\ssrc=|json|importmap|data-no-optimize))[^>]*>#', '<script type="delayed">', $html )
	)
);
