<?php

declare( strict_types=1 );

namespace OForum\Pages;

use OForum\Runtime\Manifest;

/**
 * Renders the files of templates/, or the theme's own from its oforum/ folder.
 *
 * @internal
 */
final class Template {
	/** @var array<string, string> */
	private array $paths = array();

	public function path( string $name ): string {
		$key = get_current_blog_id() . $name;
		if ( ! isset( $this->paths[ $key ] ) ) {
			$override            = locate_template( "oforum/{$name}.php" );
			$this->paths[ $key ] = $override ? $override : Manifest::path( "templates/{$name}.php" );
		}

		return $this->paths[ $key ];
	}

	/** @param array<string, mixed> $args */
	public function show( string $name, array $args ): void {
		load_template( $this->path( $name ), false, $args );
	}

	/** @param array<string, mixed> $args */
	public function html( string $name, array $args ): string {
		ob_start();
		$this->show( $name, $args );

		// WordPress runs shortcodes over what a block or a template gives it, members' words included.
		return str_replace( '[', '&#91;', (string) ob_get_clean() );
	}

	public function screen( Screen $screen, bool $embedded = false ): string {
		$html = $this->html( $screen->template, $screen->args + array( 'embedded' => $embedded ) );

		return '<div class="of-root of-forum' . ( $embedded ? ' of-forum--embedded alignwide' : '' ) . "\">{$html}</div>";
	}
}
