<?php
/** A local site sends no mail. Each message becomes a line of JSON in wp-content/mail.log. */

add_filter(
	'pre_wp_mail',
	static fn( ?bool $handled, array $mail ): bool => $handled ?? (bool) file_put_contents( WP_CONTENT_DIR . '/mail.log', wp_json_encode( $mail ) . "\n", FILE_APPEND ),
	100,
	2
);
