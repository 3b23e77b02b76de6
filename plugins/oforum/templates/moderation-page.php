<?php
/**
 * Where moderators work without wp-admin.
 *
 * @var array<string, mixed> $args
 */

defined( 'ABSPATH' ) || exit;

OF_Template::part( 'top', $args );
?>
<h1 class="of-title"><?php esc_html_e( 'Moderation', 'oforum' ); ?></h1>
<?php OF_Template::part( 'mount', array( 'name' => 'moderation' ) ); ?>
