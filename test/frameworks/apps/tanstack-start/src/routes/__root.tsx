import { publicEnvJson } from "virtual:nero";
import { createRootRoute, HeadContent, Outlet, Scripts } from "@tanstack/react-router";

export const Route = createRootRoute({ component: Root });

function Root() {
  return (
    <html lang="en">
      <head>
        <script type="application/json" id="nero-env" dangerouslySetInnerHTML={{ __html: publicEnvJson() }} />
        <HeadContent />
      </head>
      <body>
        <Outlet />
        <Scripts />
      </body>
    </html>
  );
}
