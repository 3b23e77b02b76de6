<?php

declare( strict_types=1 );

namespace OForum\Pages;

use OForum\Runtime\Manifest;

/**
 * Starts the forum's script in a way that outlasts plugins which defer, delay or combine scripts.
 *
 * A module breaks when it is joined to other files or moved, so it is imported by an inline one, which has no file to
 * take. Its data is JSON, which nobody delays.
 *
 * @internal
 */
final class Loader {
	public const HANDLE = 'oforum-forum';

	/** What the optimisers that would delay an inline module take for "leave this alone". */
	private const LEAVE_ALONE = array(
		'data-no-optimize'   => '1',
		'data-no-defer'      => '1',
		'data-nowprocket'    => true,
		'data-cfasync'       => 'false',
		'data-jetpack-boost' => 'ignore',
	);

	/** @param array<string, mixed> $globals What scripts find on `window`, by name. */
	public function __construct( private string $url, private array $globals ) {}

	public function enqueue(): void {
		// For other plugins' scripts, which run before any module.
		wp_register_script( self::HANDLE, false, array(), Manifest::get( 'version' ), true );
		foreach ( wp_array_slice_assoc( $this->globals, array( 'OF', 'OF_emojis' ) ) as $name => $value ) {
			wp_add_inline_script( self::HANDLE, "window.{$name} = " . self::json( $value ) . ';' );
		}
		wp_enqueue_script( self::HANDLE );

		add_action( 'wp_print_footer_scripts', array( $this, 'print' ) );
	}

	public function print(): void {
		// Another plugin may have dequeued it.
		if ( ! wp_script_is( self::HANDLE ) ) {
			return;
		}

		// Not wp_print_inline_script_tag(): in a theme without HTML5 scripts, some versions of core wrap the JSON in a comment.
		// phpcs:ignore WordPress.Security.EscapeOutput -- The JSON holds no tag.
		echo '<script type="application/json" id="oforum-data">' . self::json( $this->globals ) . "</script>\n";
		// With its slashes escaped, no plugin for a CDN moves the address to a host that may not serve modules.
		wp_print_inline_script_tag( 'import ' . wp_json_encode( $this->url ) . ';', array( 'type' => 'module' ) + self::LEAVE_ALONE );
	}

	private static function json( mixed $value ): string {
		return (string) wp_json_encode( $value, JSON_HEX_TAG | JSON_UNESCAPED_SLASHES );
	}
}
