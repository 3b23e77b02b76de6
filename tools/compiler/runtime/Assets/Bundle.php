<?php

declare( strict_types=1 );

namespace PluginNamespace\Runtime\Assets;

use PluginNamespace\Runtime\Manifest;

/**
 * Loads one of the front ends that Vite built.
 *
 * @internal
 */
final class Bundle {
	/** @var array{script: string, style: string|null, rtl: bool, messages: list<string>} */
	private array $entry;

	public function __construct( private string $name ) {
		$this->entry = require Manifest::path( "build/{$name}/entry.php" );
	}

	/**
	 * File names carry a hash. A ?ver= on the script would make browsers run it again when a chunk imports it.
	 *
	 * @param array<string, mixed> $globals What the script finds on `window`, by name.
	 * @param list<non-empty-string> $needs Handles of scripts that must run first.
	 */
	public function enqueue( array $globals, array $needs = array() ): void {
		$handle = "plugin-slug-{$this->name}";

		// phpcs:ignore WordPress.WP.EnqueuedResourceParameters.MissingVersion -- See above.
		wp_enqueue_script( $handle, $this->script_url(), $needs, null, true );
		$this->enqueue_style();

		foreach ( $globals as $name => $value ) {
			wp_add_inline_script( $handle, "window.{$name} = " . wp_json_encode( $value, JSON_HEX_TAG | JSON_UNESCAPED_SLASHES ) . ';', 'before' );
		}

		add_filter( 'script_loader_tag', array( $this, 'load_as_module' ), 10, 2 );
	}

	public function enqueue_style(): void {
		if ( $this->entry['style'] ) {
			// phpcs:ignore WordPress.WP.EnqueuedResourceParameters.MissingVersion -- Its name carries a hash.
			wp_enqueue_style( "plugin-slug-{$this->name}", $this->url( $this->entry['style'] ), array(), null );
			wp_style_add_data( "plugin-slug-{$this->name}", 'rtl', $this->entry['rtl'] ? 'replace' : false );
		}
	}

	public function script_url(): string {
		return $this->url( $this->entry['script'] );
	}

	/** What wp_enqueue_script_module() would do, which needs WordPress 6.5. The HTML may hold inline scripts too, which stay as they are. */
	public function load_as_module( string $html, string $handle ): string {
		if ( "plugin-slug-{$this->name}" !== $handle ) {
			return $html;
		}

		return (string) preg_replace_callback(
			'/<script\b([^>]*\ssrc=[^>]*)>/',
			static fn( array $tag ): string => '<script type="module"' . preg_replace( '/\stype=([\'"]).*?\1/', '', $tag[1] ) . '>',
			$html
		);
	}

	/**
	 * The bundle's messages for setLocaleData(). They come from the plugin's one .mo file: core's JSON
	 * files go by a script's name, which here changes with each build.
	 *
	 * @return array<string, mixed>
	 */
	public function translations(): array {
		$catalogue = get_translations_for_domain( 'plugin-slug' );
		$wanted    = array_flip( $this->entry['messages'] );
		$messages  = array( '' => array( 'plural_forms' => $catalogue->headers['Plural-Forms'] ?? 'nplurals=2; plural=n != 1;' ) );

		foreach ( $catalogue->entries as $entry ) {
			if ( isset( $wanted[ $entry->key() ] ) ) {
				$messages[ (string) $entry->key() ] = $entry->translations;
			}
		}

		return $messages;
	}

	private function url( string $file ): string {
		return plugins_url( "build/{$this->name}/{$file}", Manifest::main_file() );
	}
}
