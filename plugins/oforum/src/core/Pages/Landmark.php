<?php

declare( strict_types=1 );

namespace OForum\Pages;

/**
 * Gives a page one `main` landmark. Some classic themes open it in header.php, and others in each of their templates, which the forum does not use.
 *
 * @internal
 */
final class Landmark {
	private function __construct( private string $header ) {}

	/** Prints the theme's header, and reads it on its way out. */
	public static function after_header(): self {
		ob_start();
		$level = ob_get_level();
		get_header();
		$header = (string) ob_get_contents();
		// A plugin may have opened a buffer of its own in the head, to close in the footer. WordPress then flushes ours at the end.
		if ( ob_get_level() === $level ) {
			ob_end_flush();
		}

		return new self( $header );
	}

	public function open(): void {
		if ( $this->is_missing() ) {
			$id = $this->skip_link_target();
			echo $id ? '<main class="of-main" id="' . esc_attr( $id ) . '">' : '<main class="of-main">';
		}
	}

	public function close(): void {
		echo $this->is_missing() ? '</main>' : '';
	}

	private function is_missing(): bool {
		return ! preg_match( '/<main[\s>]|<[a-z][^<>]*\srole=["\']?main\b/i', $this->header );
	}

	/** What the header's "Skip to content" leads to, if that is not in the header too. */
	private function skip_link_target(): ?string {
		$has_link = preg_match( '/<a\s(?=[^>]*skip)[^>]*href=["\']#([\w-]+)/i', $this->header, $found );

		return $has_link && ! preg_match( "/\\sid=[\"']{$found[1]}[\"']/", $this->header ) ? $found[1] : null;
	}
}
